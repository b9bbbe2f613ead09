// Rider and ReSharper know these by their names, and complete what they mark. JetBrains' package would either
// be left out of the assembly, or become a run-time dependency.
namespace JetBrains.Annotations;

[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
internal sealed class AspMvcActionAttribute : Attribute;

[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
internal sealed class AspMvcAreaAttribute : Attribute;

[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
internal sealed class AspMvcControllerAttribute : Attribute;

[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class AspMvcPartialViewAttribute : Attribute;

[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
internal sealed class AspMvcViewAttribute : Attribute;

[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class AspMvcViewComponentAttribute : Attribute;
