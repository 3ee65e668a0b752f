namespace Heartwood;

/// <summary>An input that cannot be used. The message lists each fault with its place and its fix.</summary>
public sealed class InputException : Exception
{
    /// <summary>Reports one fault.</summary>
    public InputException(Place place, string problem, string fix)
        : this([new Fault(place, problem, fix)], 0)
    {
    }

    internal InputException(IReadOnlyList<Fault> faults, int unlisted)
        : base(string.Join('\n', faults) + (unlisted > 0 ? Text.Of($"\n... and {unlisted} more.") : ""))
    {
        Faults = faults;
        Unlisted = unlisted;
    }

    /// <summary>The first faults found, in the order found.</summary>
    public IReadOnlyList<Fault> Faults { get; }

    /// <summary>How many more faults were found than <see cref="Faults"/> holds.</summary>
    public int Unlisted { get; }
}
