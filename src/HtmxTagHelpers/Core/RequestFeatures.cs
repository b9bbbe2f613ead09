using System.Runtime.CompilerServices;

namespace HtmxTagHelpers;

/// <summary>
/// The request's features through the indexer. <c>Get</c> and <c>Set</c> are generic virtual calls, which cost several
/// times as much.
/// </summary>
internal static class RequestFeatures
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T? Feature<T>(this HttpContext http)
        where T : class => http.Features[typeof(T)] as T;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SetFeature<T>(this HttpContext http, T? feature)
        where T : class => http.Features[typeof(T)] = feature;

    /// <summary>
    /// Sets a feature and gives it back, for <c>http.Feature&lt;T&gt;() ?? http.AddFeature(new T())</c>.
    /// </summary>
    public static T AddFeature<T>(this HttpContext http, T feature)
        where T : class
    {
        http.SetFeature(feature);
        return feature;
    }
}
