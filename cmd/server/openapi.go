package server

import (
	"path"
	"reflect"
	"strings"

	"github.com/google/jsonschema-go/jsonschema"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports"
)

// object is a part of the OpenAPI document, which is only ever written out.
type object = map[string]any

func (c *call) openAPI() error {
	document, err := c.document()
	if err != nil {
		return err
	}
	return c.answer(document)
}

// describeAPI makes the OpenAPI document from the routes, the answers' own types and the loaded facts.
func (s *Server) describeAPI() (object, error) {
	schemas, err := s.schemas()
	paths := object{}
	for _, r := range routes() {
		paths[r.path] = object{strings.ToLower(r.method): r.operation(s.Token != "")}
	}
	return object{
		"openapi": "3.1.0",
		"info": object{
			"title": "anchorcheck", "version": checker.Version(),
			"description": "Checks concrete anchorages against their evaluation reports. A check answers 200 whatever its verdict.",
		},
		"paths":      paths,
		"components": object{"schemas": schemas, "securitySchemes": object{"token": object{"type": "http", "scheme": "bearer"}}},
	}, err
}

func (s *Server) schemas() (object, error) {
	schemas := object{}
	for _, name := range reports.SchemaNames() {
		schema, err := reports.Schema(name, s.Checker.Facts())
		if err != nil {
			return nil, err
		}
		schemas[name] = schema
	}
	options := &jsonschema.ForOptions{TypeSchemas: map[reflect.Type]*jsonschema.Schema{reflect.TypeFor[*checker.Result](): reference("result")}}
	for name, answer := range map[string]any{
		"problem": problem{}, "entries": entries{}, "entry": checker.Entry{}, "preview": preview{}, "reports": reportList{},
		"report": checker.ReportInfo{}, "facts": factList{}, "health": health{}, "openapi": object{},
	} {
		schema, err := jsonschema.ForType(reflect.TypeOf(answer), options)
		if err != nil {
			return nil, err
		}
		schemas[name] = schema
	}
	return schemas, nil
}

func reference(name string) *jsonschema.Schema {
	return &jsonschema.Schema{Ref: "#/components/schemas/" + name}
}

func (r route) operation(guarded bool) object {
	answers := object{}
	for _, format := range reports.Formats() {
		if r.job != "" && format.Draws(r.job) == nil {
			answers[bareType(format.MediaType)] = object{}
		}
	}
	answers[mediaJSON] = object{"schema": reference(r.answer)}
	refusal := func(description string) object {
		return object{"description": description, "content": object{mediaProblem: object{"schema": reference("problem")}}}
	}
	operation := object{
		"operationId": r.name(), "summary": r.summary, "parameters": r.describeParameters(),
		"responses": object{
			"200": object{"description": "The answer.", "content": answers},
			"4XX": refusal("400: the request or a file cannot be read. 401: the token is wrong. 413: past a limit. " +
				"422: some anchorages or records cannot be read, and result holds the others."),
			"5XX": refusal("503: the server is busy, or the work took too long."),
		},
	}
	if len(r.parts) > 0 {
		operation["requestBody"] = object{"required": true, "content": r.describeBodies()}
	}
	if guarded && isGuarded(r.path) {
		operation["security"] = []object{{"token": []string{}}}
	}
	return operation
}

// name is the last word of the path, or that of the answer where the path ends in a variable.
func (r route) name() string {
	if strings.HasSuffix(r.path, "}") {
		return r.answer
	}
	return strings.TrimSuffix(path.Base(r.path), ".json")
}

func (r route) describeParameters() []object {
	described := []object{}
	if strings.Contains(r.path, "{number}") {
		described = append(described, object{"name": "number", "in": "path", "required": true, "schema": object{"type": "string"}})
	}
	for _, name := range r.parameters {
		p := parameters()[name]
		schema := object{"type": p.kind}
		if p.kind == "array" {
			schema["items"] = object{"type": "string"}
		}
		if p.choices != nil {
			schema["enum"] = p.choices
		}
		described = append(described, object{"name": name, "in": "query", "description": p.about, "schema": schema})
	}
	return described
}

func (r route) describeBodies() object {
	files, named := object{}, object{}
	for _, part := range r.parts {
		schema := part
		if part == partPrevious {
			schema = "result"
		}
		files[part] = object{"type": "string", "contentMediaType": "application/octet-stream"}
		named[part] = object{"anyOf": []any{reference(schema), object{"type": "string", "description": "The text of a file."}}}
	}
	parts := object{"type": "object", "properties": named, "additionalProperties": false}
	bodies := object{"multipart/form-data": object{"schema": object{"type": "object", "properties": files}}, mediaJSON: object{"schema": parts}}
	if r.job == checker.JobInspect {
		parts["required"] = []string{partSubmittal, partLog}
		return bodies
	}
	bodies[mediaJSON] = object{"schema": object{"anyOf": []any{reference(partSubmittal), parts}}}
	for mediaType := range extensions() {
		if bodies[mediaType] == nil {
			bodies[mediaType] = object{}
		}
	}
	return bodies
}
