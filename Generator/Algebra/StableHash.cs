namespace Transforms.Generator.Algebra;

/// <summary>A hash of text that is the same in every process, unlike <see cref="string.GetHashCode()"/>.</summary>
public static class StableHash
{
    public static ulong Of(string text)
    {
        ulong hash = 0;
        foreach (char letter in text)
        {
            for (int round = 0; round < 2; round++)
            {
                hash = (hash + letter + 1) * 0x9E3779B97F4A7C15;
                hash ^= hash >> 29;
            }
        }

        return hash;
    }
}
