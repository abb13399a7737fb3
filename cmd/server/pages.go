package server

import (
	"cmp"
	"embed"
	"net/http"
	"path"
	"strings"
)

//go:embed web
var web embed.FS

// servePage answers with an embedded file; a name without an extension is a page's.
func servePage(w http.ResponseWriter, request *http.Request) {
	name := cmp.Or(strings.Trim(request.URL.Path, "/"), "review")
	if path.Ext(name) == "" {
		name += ".html"
	}
	content, err := web.ReadFile("web/" + name)
	if err != nil {
		err = newProblem(http.StatusNotFound, "there is nothing at this address; /openapi.json lists what there is")
	} else {
		err = allowOnly(http.MethodGet, w, request)
	}
	if err != nil {
		problemOf(err).write(w)
		return
	}
	// The system's own table of types is not asked: on Windows it may call a script plain text.
	mediaType := map[string]string{".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}[path.Ext(name)]
	send(w, http.StatusOK, mediaType+"; charset=utf-8", content)
}
