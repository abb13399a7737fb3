package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"strings"
	"testing"
)

// addExported lists a package's exported names, with the types of its functions and fields.
func (p promise) addExported(t *testing.T, pkg string) {
	t.Helper()
	paths, _ := filepath.Glob(filepath.Join("..", "..", pkg, "*.go"))
	for _, path := range paths {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		ast.FileExports(file)
		ast.Inspect(file, func(node ast.Node) bool { return p.addDeclared("Go package "+pkg, node) })
	}
}

func (p promise) addDeclared(pkg string, node ast.Node) (lookInside bool) {
	switch n := node.(type) {
	case *ast.FuncDecl:
		if receiver := strings.TrimPrefix(typeList(n.Recv), "*"); receiver == "" || ast.IsExported(receiver) {
			p.add(strings.TrimSpace(pkg+" "+receiver), n.Name.Name+"("+typeList(n.Type.Params)+")("+typeList(n.Type.Results)+")")
		}
	case *ast.ValueSpec:
		for _, name := range n.Names {
			p.add(pkg, name.Name)
		}
	case *ast.TypeSpec:
		p.add(pkg, n.Name.Name)
		if record, ok := n.Type.(*ast.StructType); ok {
			for _, field := range record.Fields.List {
				for _, name := range field.Names {
					p.add(pkg+" "+n.Name.Name, name.Name+"="+typeText(field.Type))
				}
			}
		}
	default:
		return true
	}
	return false
}

func typeList(fields *ast.FieldList) string {
	var texts []string
	for i := 0; fields != nil && i < len(fields.List); i++ {
		for range max(1, len(fields.List[i].Names)) {
			texts = append(texts, typeText(fields.List[i].Type))
		}
	}
	return strings.Join(texts, ",")
}

func typeText(t ast.Expr) string { return strings.ReplaceAll(types.ExprString(t), " ", "") }
