// The analyzer's share of a build, for apps of several sizes. Usage: node tests/scripts/analyzer-cost.mjs [views…]
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { repository } from './tools.mjs';

const ROUNDS = 3;
const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [250, 500];

const project = `<Project Sdk="Microsoft.NET.Sdk.Web">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
    <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
    <NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
  <Import Project="${join(repository, 'src/FromSource.props')}" />
</Project>`;

const program = `var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorPages();
var app = builder.Build();
app.MapRazorPages();
app.Run();`;

const page = (i, next) => `@page "{id:int?}"
@model Page${i}Model
<h1>Page ${i}</h1>
<form method="post" hx-post hx-page-handler="Save" hx-target="#rows-${i}">
  <label asp-for="Name"></label><input asp-for="Name"><span asp-validation-for="Name"></span>
  <button>Save</button>
</form>
<button hx-get="@Url.Page("Page${next}", "Row", new { rowId = 1 })" hx-target="#rows-${i}">Next</button>
<button @Html.HxGet().Handler("Row").RouteValue("rowId", 2).Target("#rows-${i}")>Second</button>
<table><tbody id="rows-${i}"><htmx-fragment name="rows">
  @foreach (var row in Model.Rows)
  {
    <tr>
      <td><a asp-page="Page${next}" asp-route-id="@row">@row</a></td>
      <td><button hx-get hx-page-handler="Row" hx-route-rowId="@row" hx-target="closest tr">Edit</button></td>
      <td><button hx-delete="/Page${i}?handler=Row&rowId=@row" hx-confirm="Sure?">Delete</button></td>
    </tr>
  }
</htmx-fragment></tbody></table>`;

const model = i => `using HtmxTagHelpers;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

public class Page${i}Model : PageModel
{
    [BindProperty] public string Name { get; set; } = "";
    public List<int> Rows { get; } = [1, 2, 3];
    public IActionResult OnGetRow(int rowId) => HtmxResults.Partial("_Row", rowId);
    public IActionResult OnDeleteRow(int rowId) => HtmxResults.RedirectToPage("Page${i}");
    public IActionResult OnPostSave()
    {
        Response.Htmx().Update("#rows-${i}", "_Row", Rows.Count);
        return this.Fragment("rows");
    }
}`;

function writeApp(folder, views) {
  const files = {
    'App.csproj': project,
    'Program.cs': program,
    'Pages/Shared/_Row.cshtml': '@model int\n<tr><td>@Model</td></tr>',
    'Pages/_ViewImports.cshtml':
      '@using HtmxTagHelpers\n@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers\n@addTagHelper *, HtmxTagHelpers',
  };
  for (let i = 0; i < views; i++) {
    files[`Pages/Page${i}.cshtml`] = page(i, (i + 1) % views);
    files[`Pages/Page${i}.cshtml.cs`] = model(i);
  }

  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** The compiler adds up the analyzer's time on all cores, so this share is an upper bound. */
function measure(folder) {
  rmSync(join(folder, 'obj/Debug'), { recursive: true, force: true });
  const options = ['--no-restore', '--no-dependencies', '-p:ReportAnalyzer=true', '-v:detailed', '-tl:off'];
  const start = performance.now();
  const log = execFileSync('dotnet', ['build', ...options], { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 30 });
  const analyzer = Number(/([\d.]+)\s+\S+\s+HtmxTagHelpers\.Analyzers\.HtmxAnalyzer/.exec(log)[1]);
  return { build: (performance.now() - start) / 1000, analyzer };
}

console.log('| Views | Build | Analyzer | Share | For each view |\n|---|---|---|---|---|');
for (const views of sizes) {
  const folder = mkdtempSync(join(tmpdir(), 'htmx-cost-'));
  try {
    writeApp(folder, views);
    execFileSync('dotnet', ['build', '-v:quiet'], { cwd: folder, stdio: ['ignore', process.stderr, process.stderr] });
    const runs = Array.from({ length: ROUNDS }, () => measure(folder));
    const { build, analyzer } = runs.sort((a, b) => a.analyzer - b.analyzer)[Math.floor(ROUNDS / 2)];
    const share = `${((100 * analyzer) / build).toFixed(1)}%`;
    const each = `${((1000 * analyzer) / views).toFixed(1)} ms`;
    console.log(`| ${views} | ${build.toFixed(1)} s | ${analyzer.toFixed(2)} s | ${share} | ${each} |`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
