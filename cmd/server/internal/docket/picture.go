package docket

import (
	"bytes"
	"fmt"
	"image"

	"github.com/anchorcheck/anchorcheck/reports"
)

// mostPixels is far below the command's limit, since a server draws for many at once, and a small file can hold a vast picture.
const mostPixels = 4_000_000

// CheckPicture says why a file cannot serve as a logo or a signature, if it cannot.
func CheckPicture(file []byte) error {
	size, _, err := image.DecodeConfig(bytes.NewReader(file))
	if err == nil && int64(size.Width)*int64(size.Height) > mostPixels {
		return fmt.Errorf("this picture has %d by %d pixels, and the limit is %d million; scale it down", size.Width, size.Height, mostPixels/1_000_000)
	}
	return reports.CheckPicture(file)
}
