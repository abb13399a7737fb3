package checker

import "github.com/anchorcheck/anchorcheck/checker/result"

// Advice and the other types of results and descriptions are documented in package result.
//
//nolint:revive // each has its comment where it is declared
type (
	Advice          = result.Advice
	Anchorage       = result.Anchorage
	Applied         = result.Applied
	Assumption      = result.Assumption
	Basis           = result.Basis
	CheckCoverage   = result.CheckCoverage
	Cite            = result.Cite
	Claim           = result.Claim
	CodeInfo        = result.CodeInfo
	Correction      = result.Correction
	Decision        = result.Decision
	Detail          = result.Detail
	Deviation       = result.Deviation
	DoubtInfo       = result.DoubtInfo
	Edition         = result.Edition
	Entry           = result.Entry
	ErratumInfo     = result.ErratumInfo
	FactInfo        = result.FactInfo
	Field           = result.Field
	Finding         = result.Finding
	FolderMutation  = result.FolderMutation
	Force           = result.Force
	Geometry        = result.Geometry
	Governing       = result.Governing
	Head            = result.Head
	Input           = result.Input
	Installation    = result.Installation
	Interaction     = result.Interaction
	Item            = result.Item
	ItemCase        = result.ItemCase
	ItemKind        = result.ItemKind
	Job             = result.Job
	Letterhead      = result.Letterhead
	Load            = result.Load
	Misprint        = result.Misprint
	Mode            = result.Mode
	Mutation        = result.Mutation
	Need            = result.Need
	Notice          = result.Notice
	Outcome         = result.Outcome
	OwnItem         = result.OwnItem
	Owner           = result.Owner
	PassedOver      = result.PassedOver
	Photo           = result.Photo
	Point           = result.Point
	Problem         = result.Problem
	Problems        = result.Problems
	ProductInfo     = result.ProductInfo
	Printout        = result.Printout
	PrintedFact     = result.PrintedFact
	PrintedFigure   = result.PrintedFigure
	Progress        = result.Progress
	Project         = result.Project
	Provenance      = result.Provenance
	Rect            = result.Rect
	Remark          = result.Remark
	ReportInfo      = result.ReportInfo
	Result          = result.Result
	Review          = result.Review
	RuleInfo        = result.RuleInfo
	Ruling          = result.Ruling
	SectionCoverage = result.SectionCoverage
	SectionInfo     = result.SectionInfo
	Signature       = result.Signature
	SiteNotes       = result.SiteNotes
	SiteReport      = result.SiteReport
	SiteReportKind  = result.SiteReportKind
	SizeInfo        = result.SizeInfo
	Stage           = result.Stage
	Standing        = result.Standing
	Status          = result.Status
	Step            = result.Step
	OtherAnswer     = result.OtherAnswer
	Suggestion      = result.Suggestion
	SupplementInfo  = result.SupplementInfo
	TableInfo       = result.TableInfo
	Tests           = result.Tests
	Units           = result.Units
	ValueInfo       = result.ValueInfo
	Verdict         = result.Verdict
	Verification    = result.Verification
)

// Audit is the earlier name of Verification.
//
// Deprecated: an audit is the check of claimed strengths.
type Audit = Verification

// Their values.
const (
	BasisComputed            = result.BasisComputed
	BasisDeclared            = result.BasisDeclared
	BasisObserved            = result.BasisObserved
	DecisionAccepted         = result.DecisionAccepted
	DecisionComment          = result.DecisionComment
	DecisionRejected         = result.DecisionRejected
	DetailCalculation        = result.DetailCalculation
	DetailFindings           = result.DetailFindings
	DetailVerdict            = result.DetailVerdict
	DetailSummary            = result.DetailSummary
	ItemCorrection           = result.ItemCorrection
	ItemOwn                  = result.ItemOwn
	ItemRequest              = result.ItemRequest
	JobCheck                 = result.JobCheck
	JobChecklist             = result.JobChecklist
	JobInspect               = result.JobInspect
	JobSuggest               = result.JobSuggest
	NeedAlternative          = result.NeedAlternative
	NeedAssumed              = result.NeedAssumed
	NeedMissing              = result.NeedMissing
	NeedOptional             = result.NeedOptional
	NeedStated               = result.NeedStated
	OutcomeApproved          = result.OutcomeApproved
	OutcomeApprovedAsNoted   = result.OutcomeApprovedAsNoted
	OutcomeRevise            = result.OutcomeRevise
	OwnerAnchorage           = result.OwnerAnchorage
	OwnerLoadCase            = result.OwnerLoadCase
	OwnerProject             = result.OwnerProject
	OwnerRecord              = result.OwnerRecord
	ProvenanceDataSheet      = result.ProvenanceDataSheet
	ProvenancePrintout       = result.ProvenancePrintout
	ProvenanceReport         = result.ProvenanceReport
	SchemaVersion            = result.SchemaVersion
	SiteReportDaily          = result.SiteReportDaily
	SiteReportFinal          = result.SiteReportFinal
	SiteReportNonconformance = result.SiteReportNonconformance
	StageNotice              = result.StageNotice
	StageOnSite              = result.StageOnSite
	StagePlanReview          = result.StagePlanReview
	StandingAccepted         = result.StandingAccepted
	StandingNew              = result.StandingNew
	StandingOpen             = result.StandingOpen
	StandingResolved         = result.StandingResolved
	StandingUnconfirmed      = result.StandingUnconfirmed
	StatusDeferred           = result.StatusDeferred
	StatusFail               = result.StatusFail
	StatusIncomplete         = result.StatusIncomplete
	StatusNotApplicable      = result.StatusNotApplicable
	StatusPass               = result.StatusPass
	UnitsSI                  = result.UnitsSI
	UnitsUS                  = result.UnitsUS
	VerdictError             = result.VerdictError
	VerdictFail              = result.VerdictFail
	VerdictIncomplete        = result.VerdictIncomplete
	VerdictPass              = result.VerdictPass
)

// Corrections lists what a result asks to be put right, and how each item stands against an earlier one, if given.
func Corrections(current, previous *Result) []Correction {
	return result.Corrections(current, previous)
}

// ErrorResult wraps an error as a Result, so that it can be written in the format that was asked for.
func ErrorResult(job Job, err error) *Result { return result.ErrorResult(job, err) }

// ReadResult reads what an earlier run of a job wrote as JSON, to compare a later run with. Its error holds Problems.
func ReadResult(source Source, job Job) (*Result, error) {
	return result.Read(source.Name, source.Data, job)
}

// Grounds is a digest of the facts behind a finding, to keep with a ruling on it.
func Grounds(entry Entry, anchorage Anchorage, finding Finding) string {
	return result.Grounds(entry, anchorage, finding)
}

// ApplyRulings sets each ruling beside its finding, and marks those that have lapsed. It changes no status or verdict.
func ApplyRulings(reviewed *Result, entries []Entry, rulings []Ruling) {
	result.ApplyRulings(reviewed, entries, rulings)
}
