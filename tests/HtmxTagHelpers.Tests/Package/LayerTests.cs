using System.Reflection;
using System.Reflection.Emit;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Tests;

public class LayerTests
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly
        | BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static;

    /// <summary>Each may use those before it.</summary>
    private static readonly string[] Layers =
    [
        "Core",
        "Dialects",
        "Values",
        "Options",
        "Requests",
        "Routing",
        "Views",
        "Headers",
        "State",
        "Commands",
        "Updates",
        "Responses",
        "Gates",
        "Streams",
        "Results",
        "Antiforgery",
        "Live",
        "Development",
        "Scripts",
        "Markup",
        "Fragments",
        "Dialogs",
        "FieldChecks",
        "Authentication",
        "Errors",
        "Caching",
        "Handlers",
        "Hosting",
    ];

    private static readonly string Library = Repository.PathOf("src/HtmxTagHelpers");

    private static readonly (string Folder, string File, string Code)[] Sources =
    [
        .. from path in Directory.GetFiles(Library, "*.cs", SearchOption.AllDirectories)
        let folder = Path.GetRelativePath(Library, path).Split(Path.DirectorySeparatorChar)[0]
        where folder is not ("bin" or "obj" or "node_modules")
        select (folder, Path.GetFileName(path), WithoutCommentsAndText(File.ReadAllText(path))),
    ];

    private static readonly ILookup<string, string> Homes = Sources
        .SelectMany(source => DeclaredTypes(source.Code), (source, type) => (Type: type, source.Folder))
        .Distinct()
        .ToLookup(home => home.Type, home => home.Folder);

    private static readonly Dictionary<short, OpCode> Instructions = typeof(OpCodes)
        .GetFields()
        .Select(field => (OpCode)field.GetValue(null))
        .ToDictionary(instruction => instruction.Value);

    [Fact]
    public void Every_folder_is_a_layer_and_the_manual_lists_them_in_order()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/architecture.md"));
        var listed = Regex.Matches(manual, @"(?m)^\| \d+ \| `(\w+)` \|").Select(row => row.Groups[1].Value);

        Assert.Equal(Layers.Order(), Sources.Select(source => source.Folder).Distinct().Order());
        Assert.Equal(Layers, listed);
    }

    [Fact]
    public void Every_type_has_one_home() => Assert.All(Homes, home => Assert.Single(home));

    [Fact]
    public void No_file_names_a_type_of_a_later_layer()
    {
        var uses =
            from source in Sources
            from name in Regex.Matches(source.Code, @"(?<![.\w])[A-Z]\w+")
            from home in Homes[name.Value]
            select new Use(source.Folder, source.File, home, name.Value);

        AssertAllGoDown(uses);
    }

    // An extension method, or a member of an inferred type, is called without its type's name.
    [Fact]
    public void No_method_calls_into_a_later_layer()
    {
        var uses =
            from type in typeof(HtmxOptions).Assembly.GetTypes()
            from folder in HomesOf(type)
            from method in type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared))
            from called in CalledBy(method)
            from home in HomesOf(called.DeclaringType)
            select new Use(folder, type.FullName, home, called.Name);

        AssertAllGoDown(uses);
    }

    private static void AssertAllGoDown(IEnumerable<Use> uses)
    {
        var all = uses.Distinct().ToList();

        Assert.Contains(all, use => use is { From: "Hosting", To: "Errors" });
        Assert.Empty(all.FindAll(use => Array.IndexOf(Layers, use.To) > Array.IndexOf(Layers, use.From)));
    }

    // The holes of an interpolated string are code, but the scan of calls sees those.
    private static string WithoutCommentsAndText(string code) =>
        Regex.Replace(code, """//.*|'(\\.|[^'\\])'|"(\\.|[^"\\\n])*["]""", "");

    private static IEnumerable<string> DeclaredTypes(string code) =>
        Regex
            .Matches(code, @"(?m)^(?:public|internal)[\w ]* (?:class|struct|record|enum|interface|delegate \S+) (\w+)")
            .Select(match => match.Groups[1].Value);

    private static IEnumerable<string> HomesOf(Type type)
    {
        if (type.Assembly != typeof(HtmxOptions).Assembly)
        {
            return [];
        }

        return type.DeclaringType is { } outer ? HomesOf(outer) : Homes[type.Name.Split('`')[0]];
    }

    private static IEnumerable<MethodBase> CalledBy(MethodBase method)
    {
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var methodArguments = method.IsGenericMethod ? method.GetGenericArguments() : null;
        for (var position = 0; position < code.Length; )
        {
            var isLong = code[position] == OpCodes.Prefix1.Value;
            var instruction = Instructions[
                (short)(isLong ? (code[position] << 8) | code[position + 1] : code[position])
            ];
            position += instruction.Size;
            if (instruction.OperandType == OperandType.InlineMethod)
            {
                var token = BitConverter.ToInt32(code, position);
                yield return method.Module.ResolveMethod(
                    token,
                    method.DeclaringType.GetGenericArguments(),
                    methodArguments
                );
            }

            position += instruction.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(code, position)),
                _ => 4,
            };
        }
    }

    private sealed record Use(string From, string User, string To, string Used);
}
