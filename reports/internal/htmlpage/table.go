package htmlpage

import (
	"fmt"

	"github.com/anchorcheck/anchorcheck/reports/internal/document"
	"github.com/anchorcheck/anchorcheck/reports/internal/typeset"
)

func (p page) table(t document.Table) {
	p.printf(`<div class="table"><table><colgroup>`)
	for _, width := range t.Widths() {
		p.printf(`<col style="width:%.2f%%">`, 100*width/document.Width)
	}
	p.printf("</colgroup>\n")
	if t.HasHeader() {
		p.printf("<thead><tr>")
		for _, column := range t.Columns {
			p.printf(`<th scope="col"%s>%s</th>`, alignment(column), escape(column.Title))
		}
		p.printf("</tr></thead>\n")
	}
	p.printf("<tbody>\n")
	for _, row := range t.Rows {
		p.row(row, t.Columns)
	}
	p.printf("</tbody></table></div>\n")
}

func (p page) row(row document.Row, columns []document.Column) {
	switch {
	case row.Band != nil:
		p.printf(`<tr class="band"><th colspan="%d">%s</th>`, len(columns), markup(row.Band))
	case row.Shade != typeset.None:
		p.printf(`<tr style="background:%s">`, row.Shade)
	default:
		p.printf("<tr>")
	}
	for i, cell := range row.Cells {
		p.printf("<td%s>%s</td>", alignment(columns[i]), content(cell))
	}
	p.printf("</tr>\n")
}

func alignment(column document.Column) string {
	if column.Right {
		return ` class="right"`
	}
	return ""
}

func content(cell document.Cell) string {
	switch badge := cell.Badge; {
	case cell.Figure != nil:
		return cell.Figure.SVG()
	case badge.Word != "":
		return fmt.Sprintf(`<span class="badge" style="color:%s;background:%s">%s</span>`, badge.Color, badge.Color.Tint(), escape(badge.Word))
	case cell.Link != 0:
		return fmt.Sprintf(`<a href="#part-%d">%s</a>`, cell.Link, lines(cell.Lines))
	default:
		return lines(cell.Lines)
	}
}
