package typeset

import "fmt"

// Color is 0xRRGGBB. As a fill or a stroke, None paints nothing.
type Color uint32

// The palette of the printed reports. No meaning rests on color alone.
const (
	None   Color = 0
	Ink    Color = 0x1b2430
	Muted  Color = 0x586474
	Rule   Color = 0xcdd3db
	Wash   Color = 0xf0f2f5
	White  Color = 0xffffff
	Navy   Color = 0x1c3f66
	Blue   Color = 0x2a6bb0
	Green  Color = 0x1b7440
	Red    Color = 0xb3261e
	Amber  Color = 0x8f5a00
	Purple Color = 0x6b3fa0
)

// Or returns c, or the fallback if c is None.
func (c Color) Or(fallback Color) Color {
	if c == None {
		return fallback
	}
	return c
}

// RGB returns the three channels, each from 0 to 255.
func (c Color) RGB() (r, g, b int) {
	return int(c >> 16 & 0xff), int(c >> 8 & 0xff), int(c & 0xff)
}

// Tint returns a pale c, on which text in c can be read.
func (c Color) Tint() Color {
	if c == Amber {
		return 0xfff2d2 // mixed with white it would turn beige
	}
	pale := func(channel int) Color { return Color(255 - (255-channel)/8) }
	r, g, b := c.RGB()
	return pale(r)<<16 | pale(g)<<8 | pale(b)
}

// String gives the color as HTML and SVG write it.
func (c Color) String() string { return fmt.Sprintf("#%06x", uint32(c)) }
