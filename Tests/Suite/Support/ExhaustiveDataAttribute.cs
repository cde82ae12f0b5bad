using System.Reflection;
using Xunit.Sdk;

namespace Transforms.Tests.Support;

/// <summary>As <c>InlineData</c>, for a row that only the exhaustive <see cref="Sweep"/> runs.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class ExhaustiveDataAttribute(params object[] row) : DataAttribute
{
    public override IEnumerable<object[]> GetData(MethodInfo testMethod) => Sweep.IsExhaustive ? [row] : [];
}
