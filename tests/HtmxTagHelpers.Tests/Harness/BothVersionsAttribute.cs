using System.Reflection;
using Xunit.Sdk;

namespace HtmxTagHelpers.Tests;

/// <summary>Runs a theory on htmx 2 and on htmx 4. The version is its first argument, and the given ones follow.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class BothVersionsAttribute(params object[] arguments) : DataAttribute
{
    public object[] Arguments => arguments;

    public override IEnumerable<object[]> GetData(MethodInfo testMethod) =>
        Enum.GetValues<HtmxVersion>().Select(version => (object[])[version, .. Arguments]);
}
