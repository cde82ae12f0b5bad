using System.Collections.Concurrent;

namespace Transforms.Analyzers.Words;

/// <summary>Remembers what has been read from each name.</summary>
internal sealed class NameCache<T>(Func<string, T> read)
{
    // An editor sees every half-typed name.
    private const int MostNames = 50_000;

    private readonly ConcurrentDictionary<string, T> _known = new();
    private int _added;

    public T this[string name] => _known.TryGetValue(name, out T known) ? known : Add(name);

    private T Add(string name)
    {
        if (Interlocked.Increment(ref _added) % MostNames == 0)
        {
            _known.Clear();
        }

        return _known[name] = read(name);
    }
}
