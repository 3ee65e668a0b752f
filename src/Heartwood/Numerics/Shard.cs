namespace Heartwood.Numerics;

/// <summary>One of several processes that share the numbered jobs of a batch, which are dealt out like cards.</summary>
/// <param name="Number">From 1. Number 0 has no jobs, and does only what all the others need first.</param>
/// <param name="Count">How many there are.</param>
internal readonly record struct Shard(int Number, int Count)
{
    public const int Most = 100_000;

    public static Shard Preparation => new(0, 1);

    public bool Owns(long job) => job % Count == Number - 1;

    public override string ToString() => Text.Of($"{Number}/{Count}");
}
