using System.Text.Encodings.Web;

namespace HtmxTagHelpers;

/// <summary>The mistakes that one request has shown. Each is logged at once, and kept for the panel.</summary>
internal sealed class RequestMistakes(HttpContext http)
{
    /// <summary>A table can have another wrong name in each of its rows.</summary>
    private const int MostMistakes = 10;

    /// <summary>Half of what nginx takes for all headers.</summary>
    private const int MostBytes = Limits.ProxiedHeadersBytes / 2;

    private readonly List<Mistake> _noted = [];

    public IReadOnlyList<Mistake> All => _noted;

    /// <summary>Null outside Development, and without <c>AddHtmx()</c>.</summary>
    public static RequestMistakes? Of(HttpContext http) => http.Feature<RequestMistakes>();

    public void Note(Mistake mistake)
    {
        if (_noted.Count < MostMistakes && !_noted.Contains(mistake))
        {
            _noted.Add(mistake);
            Log.MistakeFound(Log.For(http), mistake.Problem, mistake.Fix);
        }
    }

    /// <summary>For those of an earlier request, which has logged them.</summary>
    public void TakeOver(IEnumerable<Mistake> mistakes) => _noted.AddRange(mistakes);

    /// <summary>As many as fit, in ASCII, for Client/development/server_notes.ts.</summary>
    public string ToJson() =>
        Enumerable
            .Range(0, _noted.Count + 1)
            .Select(count => JsonOf(_noted.Take(count)))
            .Last(json => json.Length <= MostBytes);

    private static string JsonOf(IEnumerable<Mistake> mistakes) =>
        $"[{string.Join(',', mistakes.Select(mistake => $"[{Quoted(mistake.Problem)},{Quoted(mistake.Fix)}]"))}]";

    private static string Quoted(string text) => $"\"{JavaScriptEncoder.Default.Encode(text)}\"";
}
