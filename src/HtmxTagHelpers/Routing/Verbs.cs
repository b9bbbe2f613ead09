using System.Numerics;

namespace HtmxTagHelpers;

[Flags]
internal enum Verbs
{
    None = 0,
    Get = 1,
    Post = 2,
    Put = 4,
    Patch = 8,
    Delete = 16,
    All = Get | Post | Put | Patch | Delete,
}

internal static class VerbsExtensions
{
    private static readonly Verbs[] Each = [Verbs.Get, Verbs.Post, Verbs.Put, Verbs.Patch, Verbs.Delete];
    private static readonly string[] Attributes = ["hx-get", "hx-post", "hx-put", "hx-patch", "hx-delete"];

    public static Verbs FromMethod(ReadOnlySpan<char> method)
    {
        for (var i = 0; i < Each.Length; i++)
        {
            if (method.Equals(Attributes[i].AsSpan(3), StringComparison.OrdinalIgnoreCase))
            {
                return Each[i];
            }
        }

        return Verbs.None;
    }

    public static string Attribute(this Verbs verb) => Attributes[BitOperations.Log2((uint)verb)];

    public static bool IsSingle(this Verbs verbs) => BitOperations.IsPow2((int)verbs);

    public static bool HasBody(this Verbs verb) => verb is Verbs.Post or Verbs.Put or Verbs.Patch;

    public static string Describe(this Verbs verbs) =>
        verbs == Verbs.None
            ? "no verb that htmx sends"
            : string.Join(", ", Each.Where(verb => verbs.HasFlag(verb))).ToUpperInvariant();

    public static string AsAttributes(this Verbs verbs) =>
        string.Join(" or ", Each.Where(verb => verbs.HasFlag(verb)).Select(Attribute));
}
