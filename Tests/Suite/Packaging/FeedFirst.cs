using Transforms.Tests.Packaging;
using Xunit.Abstractions;

[assembly: TestCollectionOrderer("Transforms.Tests.Packaging." + nameof(FeedFirst), "Transforms.Tests")]

namespace Transforms.Tests.Packaging;

/// <summary>The tests of the feed run one at a time, so a late start would leave the other cores idle at the end.</summary>
public sealed class FeedFirst : ITestCollectionOrderer
{
    public IEnumerable<ITestCollection> OrderTestCollections(IEnumerable<ITestCollection> testCollections) =>
        testCollections.OrderBy(collection => collection.DisplayName != nameof(Feed));
}
