package server

import (
	"bytes"
	"context"
	"io"
	"net/http"
	"os"
	"strconv"
	"sync"
)

// spool holds an answer until it is whole, so that an error can still take its place.
// Past a megabyte it moves to a temporary file. It refuses more once the client has gone.
type spool struct {
	ctx  context.Context
	tail *bytes.Buffer
	file *os.File
	size int64
}

var tails = sync.Pool{New: func() any { return new(bytes.Buffer) }}

func (c *call) newSpool() *spool {
	tail, _ := tails.Get().(*bytes.Buffer)
	return &spool{ctx: c.ctx, tail: tail}
}

// copyOut runs fill, which takes so many bytes from the store to a spool. Bulky ones go one at a time. None is refused,
// since it may be the answer to a change that is already kept, and none holds its turn while the client reads.
func (c *call) copyOut(size int, fill func() error) error {
	if int64(size) <= c.limits.smallBody {
		return fill()
	}
	select {
	case c.copying <- struct{}{}:
		defer func() { <-c.copying }()
		return fill()
	case <-c.ctx.Done():
		return c.ctx.Err()
	}
}

func (s *spool) Write(data []byte) (int, error) {
	if err := s.ctx.Err(); err != nil {
		return 0, err
	}
	if s.tail.Len()+len(data) > megabyte {
		if err := s.spill(); err != nil {
			return 0, err
		}
	}
	s.size += int64(len(data))
	if len(data) > megabyte {
		return s.file.Write(data)
	}
	return s.tail.Write(data)
}

func (s *spool) spill() (err error) {
	if s.file == nil {
		if s.file, err = os.CreateTemp("", "anchorcheck-answer-"); err != nil {
			return err
		}
		// Where an open file can be removed, not even a crash leaves it behind.
		_ = os.Remove(s.file.Name())
	}
	_, err = s.tail.WriteTo(s.file)
	return err
}

// send answers with what was written, between two texts.
func (s *spool) send(w http.ResponseWriter, status int, mediaType, before, after string) {
	w.Header().Set("Content-Type", mediaType)
	w.Header().Set("Content-Length", strconv.FormatInt(s.size+int64(len(before)+len(after)), 10))
	w.WriteHeader(status)
	// A write fails only when the client has gone.
	_, _ = io.WriteString(w, before)
	if s.file != nil {
		_, _ = io.Copy(w, io.NewSectionReader(s.file, 0, s.size-int64(s.tail.Len())))
	}
	_, _ = w.Write(s.tail.Bytes())
	_, _ = io.WriteString(w, after)
}

func (s *spool) close() {
	if s.file != nil {
		_ = s.file.Close()
		_ = os.Remove(s.file.Name())
	}
	// A large buffer is let go, so that one schedule does not hold its memory for good.
	if s.tail.Cap() <= megabyte {
		s.tail.Reset()
		tails.Put(s.tail)
	}
}
