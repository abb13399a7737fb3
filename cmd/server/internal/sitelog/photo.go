package sitelog

import (
	"bytes"
	"errors"
	"fmt"
	"image/jpeg"
	"slices"

	"github.com/anchorcheck/anchorcheck/cmd/server/internal/docket"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/store"
)

// PhotoLimits bounds a photo's longer side and its size, and the photos of one record.
type PhotoLimits struct {
	Pixels int `json:"pixels"`
	Bytes  int `json:"bytes"`
	Count  int `json:"count"`
}

// Photos gives the limits, which the page keeps to by scaling down.
func Photos() PhotoLimits { return PhotoLimits{Pixels: 1600, Bytes: 500_000, Count: 6} }

// ErrPhotoTooLarge is wrapped by CheckPhoto.
var ErrPhotoTooLarge = errors.New("scale the photo down")

// PhotoTooLarge is ErrPhotoTooLarge with the limits.
func PhotoTooLarge() error {
	return fmt.Errorf("%w: the limits are %d pixels on a side and %d kB", ErrPhotoTooLarge, Photos().Pixels, Photos().Bytes/1000)
}

// CheckPhoto refuses anything but a whole JPEG within the limits, since a bad one would spoil every report that shows it.
func CheckPhoto(data []byte) error {
	limits := Photos()
	size, err := jpeg.DecodeConfig(bytes.NewReader(data))
	if len(data) > limits.Bytes || max(size.Width, size.Height) > limits.Pixels {
		return PhotoTooLarge()
	}
	if err == nil {
		_, err = jpeg.Decode(bytes.NewReader(data))
	}
	if err != nil {
		return errors.New("a photo must be a whole JPEG file")
	}
	return nil
}

// PutPhoto adds a photo to a record, unless it is a repeat. One that comes after the day was signed is kept, and is not in that day's report.
func PutPhoto(tx store.Tx, project, id, name string, data []byte) (_ *Record, added bool, err error) {
	record, err := recordNamed(tx, project, id)
	if err != nil {
		return nil, false, err
	}
	if slices.Contains(record.Photos, name) {
		kept, err := Photo(tx, project, id, name)
		if err == nil && !bytes.Equal(kept, data) {
			err = docket.Refusal(fmt.Sprintf("record %s already has another photo named %s", record.ID, name))
		}
		return record, false, err
	}
	if len(record.Photos) >= Photos().Count {
		return nil, false, docket.Refusal(fmt.Sprintf("record %s has %d photos, which is the limit", record.ID, Photos().Count))
	}
	if err := tx.AddFile(project, data); err != nil {
		return nil, false, err
	}
	record.Photos = append(record.Photos, name)
	_, err = tx.Exec(`INSERT INTO record_photos VALUES (?, ?, ?, ?)`, project, record.ID, name, store.Digest(data))
	return record, true, err
}

// Photo gives a photo, or store.ErrNotFound.
func Photo(tx store.Tx, project, id, name string) ([]byte, error) {
	digest, err := store.Value[string](tx, `SELECT digest FROM record_photos WHERE project = ? AND record = ? AND name = ?`, project, id, name)
	if err != nil {
		return nil, fmt.Errorf("the photo was %w", err)
	}
	return tx.File(project, digest)
}
