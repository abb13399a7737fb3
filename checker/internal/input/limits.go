package input

import "github.com/anchorcheck/anchorcheck/checker/internal/source"

// The limits of what is read. docs/limits.md states them for users.
const (
	megabyte = 1 << 20

	// MaxFileSize is the most bytes in one file.
	MaxFileSize = 100 * megabyte
	// MaxUnpackedSize is the most bytes that a workbook may unpack to.
	MaxUnpackedSize = 256 * megabyte
	// HCL's parser needs a few hundred bytes of memory for each word and sign, and is slow over a long number.
	maxHCLSize  = 2 * megabyte
	maxHCLSigns = 400_000

	// excelize holds a workbook's shared texts and its styles in memory, at hundreds of bytes for each tag.
	maxSharedTextTags = 1_000_000
	maxOtherTags      = 300_000
	maxCells          = 10_000_000
	maxSheets         = 200

	maxDepth = source.MaxDepth
	// maxEntries bounds the rows of a file, and the anchorages or records of a run.
	maxEntries   = 250_000
	maxKeys      = 1000
	maxColumns   = 256
	maxRowSize   = megabyte
	maxValueSize = 32 << 10
	maxIDLength  = 200
	maxLoadCases = 5000
	// maxProblems is how many mistakes are listed for one file, anchorage or record.
	maxProblems = 100
)
