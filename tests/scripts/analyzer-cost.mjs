// What the analyzer adds to the build of a generated project, as whole rebuilds with and without it, and by the compiler's own count.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { repository, run } from './tools.mjs';

const rounds = 7;
run('dotnet', 'build', 'src/HtmxTagHelpers', '-c', 'Release');
const built = (name, framework) => join(repository, 'src', name, 'bin', 'Release', framework, `${name}.dll`);

const project = `<Project Sdk="Microsoft.NET.Sdk.Web">
  <PropertyGroup><TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable><ImplicitUsings>enable</ImplicitUsings><HtmxVersion>4</HtmxVersion></PropertyGroup>
  <ItemGroup>
    <Reference Include="${built('HtmxTagHelpers', 'net10.0')}" />
    <Analyzer Include="${built('HtmxTagHelpers.Analyzers', 'netstandard2.0')}" Condition="'$(With)' == 'true'" />
  </ItemGroup>
  <Import Project="${join(repository, 'src/HtmxTagHelpers.Analyzers/HtmxTagHelpers.targets')}" />
</Project>`;

const view = (index, count) => `@page
@model Model${index}
<h1>Page ${index}</h1>
<input name="q" hx-get hx-target="#rows" hx-trigger="input changed delay:300ms">
<table><tbody id="rows">
@foreach (var id in Model.Ids)
{
    <tr><td>@id</td><td>
        <button hx-get hx-page="/Page${(index + 1) % count}" hx-page-handler="Row" hx-route-id="@id" hx-target="closest tr" hx-swap="outerHTML">Edit</button>
        <button hx-delete hx-page-handler="Row" hx-route-id="@id" hx-confirm="Delete?" hx-swap="delete swap:200ms">Delete</button>
    </td></tr>
}
</tbody></table>
<form hx-post hx-page-handler="Save" hx-vals='{"page": ${index}}'><label>Name <input name="name"></label><button>Save</button></form>
<a hx-get="/plain" hx-push-url="true">More</a>
`;

const model = index => `public class Model${index} : Microsoft.AspNetCore.Mvc.RazorPages.PageModel
{
    public int[] Ids => [1, 2];
    public void OnGetRow(int id) { }
    public void OnDeleteRow(int id) { }
    public Task OnPostSaveAsync() => Task.CompletedTask;
}`;

function generate(count) {
  const folder = mkdtempSync(join(tmpdir(), 'htmx-cost-'));
  mkdirSync(join(folder, 'Pages'));
  writeFileSync(join(folder, 'App.csproj'), project);
  writeFileSync(join(folder, 'Program.cs'), 'WebApplication.Create(args).Run();');
  writeFileSync(
    join(folder, 'Pages/_ViewImports.cshtml'),
    '@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers\n@addTagHelper *, HtmxTagHelpers\n',
  );
  for (let index = 0; index < count; index++) {
    writeFileSync(join(folder, `Pages/Page${index}.cshtml`), view(index, count));
    writeFileSync(join(folder, `Pages/Page${index}.cshtml.cs`), model(index));
  }
  return folder;
}

function build(folder, ...args) {
  const start = performance.now();
  const output = execFileSync('dotnet', ['build', '--no-incremental', '-tl:off', '-warnaserror', ...args], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { seconds: (performance.now() - start) / 1000, output };
}

const median = values => values.toSorted((a, b) => a - b)[values.length >> 1];
const ownSeconds = folder =>
  Number(
    build(folder, '-p:With=true', '-p:ReportAnalyzer=true', '-v:d').output.match(
      /([\d.]+)\s+<?\d+\s+HtmxTagHelpers\.Analyzers,/,
    )[1],
  );

const table = {};
for (const count of [500, 200, 50]) {
  const folder = generate(count);
  [1, 2, 3].forEach(() => build(folder, '-p:With=true'));
  const pairs = Array.from({ length: rounds }, () => ({
    without: build(folder).seconds,
    with: build(folder, '-p:With=true').seconds,
  }));
  const own = median([1, 2, 3].map(() => ownSeconds(folder)));
  table[`${count} views`] = {
    'build, s': median(pairs.map(pair => pair.without)).toFixed(2),
    'with / without': median(pairs.map(pair => pair.with / pair.without)).toFixed(3),
    'analyzer, s': own.toFixed(3),
    'analyzer, ms a view': ((own * 1000) / count).toFixed(2),
  };
  rmSync(folder, { recursive: true });
}
console.table(table);
