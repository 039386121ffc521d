// Package typescript generates the TypeScript SDK.
package typescript

import (
	"github.com/ropgen/ropgen/generator/internal/readme"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/generator/sdk"
)

// Backend is the TypeScript back end.
type Backend struct{}

// Language implements sdk.Backend.
func (Backend) Language() string { return "typescript" }

// Title implements sdk.Backend.
func (Backend) Title() string { return "TypeScript" }

// Naming implements sdk.Backend.
func (Backend) Naming() names.Rules { return namingRules }

// TypeName implements sdk.Backend.
func (Backend) TypeName(in *sdk.Input, t *model.Type) string { return typeName(in, t, reading) }

// Call implements sdk.Backend.
func (Backend) Call(in *sdk.Input, method *model.Method) string {
	return style.Apply(fragment("call", callOf(in, method)))
}

// Files implements sdk.Backend.
func (b Backend) Files(in *sdk.Input) ([]sdk.File, error) {
	p := newPlan(in)
	profiles := p.profiles()
	webhooks := p.webhooks()
	files, err := runtimeFiles(profiles.Imports, webhooks.Imports)
	if err != nil {
		return nil, err
	}
	manifest, err := manifestOf(in.Package)
	if err != nil {
		return nil, err
	}
	nothing := func() any { return nil }
	program := templated(in.Docs, "example.mjs", "example.mjs", p.example)
	files = append(files,
		templated(in.Docs, "package.json", "package.json", func() manifestView { return manifest }),
		templated(in.Docs, "tsconfig.json", "tsconfig.json", nothing),
		templated(in.Docs, "tsconfig.esm.json", "tsconfig.esm.json", nothing),
		templated(in.Docs, "finish-build.mjs", "finish-build.mjs", nothing),
		templated(in.Docs, ".gitignore", "gitignore", nothing),
		readme.File(b, in, program, p.readme(manifest)),
		program,
		templated(in.Docs, "src/index.ts", "index.ts", p.client),
		templated(in.Docs, "src/index.mts", "index.mts", nothing),
		templated(in.Docs, "src/client.ts", "client.ts", p.client),
		templated(in.Docs, "src/loaders.ts", "loaders.ts", p.client),
		templated(in.Docs, "src/loaders.esm.ts", "loaders.ts", p.bundlersLoaders),
		templated(in.Docs, "src/profile.ts", "profile.ts", func() profilesView { return profiles }),
		templated(in.Docs, "src/runtime/codes.ts", "codes.ts", p.errorCodes),
	)
	if len(p.enums) > 0 {
		files = append(files, templated(in.Docs, "src/enums.ts", "enums.ts", p.enumViews))
	}
	if len(in.API.Events) > 0 {
		files = append(files, templated(in.Docs, "src/webhooks.ts", "webhooks.ts", func() webhooksView { return webhooks }))
	}
	for _, group := range in.API.Groups {
		name := in.Names.File(group.Name) + ".ts"
		files = append(files,
			templated(in.Docs, "src/services/"+name, "service.ts", func() serviceView { return p.service(group) }),
			templated(in.Docs, "src/types/"+name, "types.ts", func() typesView { return p.types(group) }),
			templated(in.Docs, "src/schemas/"+name, "schemas.ts", func() schemasView { return p.schemas(group) }),
		)
	}
	return files, nil
}
