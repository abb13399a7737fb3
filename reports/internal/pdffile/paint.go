package pdffile

import (
	"bytes"
	"fmt"
	"io"
	"time"

	"codeberg.org/go-pdf/fpdf"

	"github.com/anchorcheck/anchorcheck/reports/internal/document"
	"github.com/anchorcheck/anchorcheck/reports/internal/drawing"
	"github.com/anchorcheck/anchorcheck/reports/internal/typeset"
	"github.com/anchorcheck/anchorcheck/reports/internal/words"
)

const fontFamily = "Go"

// painter is used for one file, by one goroutine. fpdf keeps its first error, and Output returns it.
type painter struct {
	*fpdf.Fpdf
	// bold and size are the font selected on this page; fpdf would write each repeated choice to the file.
	bold bool
	size float64
}

// Write writes the document. The same document gives the same bytes.
func Write(w io.Writer, doc document.Document) error {
	l := layOut(doc)
	p := newPainter(doc)
	targets := make([]int, len(l.firstPages))
	for part, number := range l.firstPages {
		targets[part] = p.AddLink()
		p.SetLink(targets[part], 0, number)
	}
	for _, page := range l.pages {
		p.page(page, targets)
	}
	if err := p.Output(w); err != nil {
		return fmt.Errorf("writing the PDF: %w", err)
	}
	return nil
}

func newPainter(doc document.Document) *painter {
	p := &painter{Fpdf: fpdf.New("P", "pt", "Letter", "")}
	// fpdf would stamp the file with the clock's time, and order its resources by chance.
	p.SetCreationDate(time.Unix(0, 0).UTC())
	p.SetModificationDate(time.Unix(0, 0).UTC())
	p.SetCatalogSort(true)
	p.SetTitle(printable(words.Join(" · ", doc.Title, doc.Project)), true)
	p.SetCreator("anchorcheck", false)
	p.SetLang("en-US")
	p.SetAutoPageBreak(false, 0)
	p.SetLineJoinStyle("round")
	for _, bold := range []bool{false, true} {
		// fpdf writes into the font's bytes when it makes the subset.
		p.AddUTF8FontFromBytes(fontFamily, fontStyle(bold), bytes.Clone(typeset.TrueType(bold)))
	}
	// Bookmarks are encoded for the current font.
	p.SetFont(fontFamily, "", bodySize)
	return p
}

func fontStyle(bold bool) string {
	if bold {
		return "B"
	}
	return ""
}

// printable also keeps out characters beyond U+FFFF, which fpdf cannot encode.
func printable(text string) string { return typeset.Printable(typeset.Plain(text).String()) }

func (p *painter) page(page *page, targets []int) {
	p.AddPage()
	for _, shape := range page.Shapes {
		p.shape(shape)
	}
	for _, label := range page.Labels {
		p.label(label)
	}
	for _, mark := range page.bookmarks {
		p.Bookmark(printable(mark.name), mark.level, mark.y)
	}
	for _, link := range page.links {
		box := link.box
		p.Link(box.Left, box.Top, box.Right-box.Left, box.Bottom-box.Top, targets[link.part])
	}
}

func (p *painter) shape(s drawing.Shape) {
	operation := ""
	if s.Fill != typeset.None {
		p.SetFillColor(s.Fill.RGB())
		operation += "F"
	}
	if s.Stroke != typeset.None {
		p.SetDrawColor(s.Stroke.RGB())
		p.SetLineWidth(s.Weight)
		operation += "D"
	}
	if s.Dashed {
		p.SetDashPattern([]float64{drawing.Dash}, 0)
		defer p.SetDashPattern(nil, 0)
	}
	if s.Radius > 0 {
		p.Circle(s.Points[0].X, s.Points[0].Y, s.Radius, operation)
		return
	}
	p.MoveTo(s.Points[0].X, s.Points[0].Y)
	for _, point := range s.Points[1:] {
		p.LineTo(point.X, point.Y)
	}
	p.DrawPath(operation)
}

func (p *painter) label(l drawing.Label) {
	if l.Turned {
		p.TransformBegin()
		p.TransformRotate(90, l.At.X, l.At.Y)
	}
	x := l.At.X
	for _, span := range l.Text {
		if size := span.Size(l.Size); size != p.size || span.Bold != p.bold {
			p.bold, p.size = span.Bold, size
			p.SetFont(fontFamily, fontStyle(span.Bold), size)
		}
		p.SetTextColor(span.Color.Or(typeset.Ink).RGB())
		p.Text(x, l.At.Y+span.Drop(l.Size), typeset.Printable(span.Text))
		x += span.Width(l.Size)
	}
	if l.Turned {
		// Ending the transformation undoes any choice of font made inside it.
		p.TransformEnd()
		p.size = 0
	}
}
