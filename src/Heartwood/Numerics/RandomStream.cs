namespace Heartwood.Numerics;

/// <summary>
/// A stream of random numbers that is the same on every machine and runtime, which <see cref="Random"/> does not promise.
/// It is SplitMix64 (Steele, Lea and Flood 2014).
/// </summary>
internal sealed class RandomStream
{
    private const ulong Stride = 0x9E3779B97F4A7C15;

    private ulong state;

    /// <summary>The stream of one named thing, such as a stand, so that it does not depend on what else is in the run.</summary>
    public RandomStream(int seed, string name)
    {
        state = (ulong)seed;
        foreach (char letter in name)
        {
            state = NextBits() ^ letter;
        }
    }

    private RandomStream(ulong state) => this.state = state;

    /// <summary>The stream of a numbered thing within this one, as it stands. This one does not move.</summary>
    public RandomStream Branch(long number) => new(Mixed(Mixed(state) ^ (ulong)number));

    /// <summary>A number from 0 up to but not including 1.</summary>
    public double Next() => Fraction(NextBits());

    /// <summary>What <see cref="Next"/> would give after so many other calls, without making them. A numbered thing then draws the same number in any order.</summary>
    public double Ahead(long skipped) => Fraction(Mixed(state + (ulong)(skipped + 1) * Stride));

    private static double Fraction(ulong bits) => (bits >> 11) * (1.0 / (1UL << 53));

    private ulong NextBits() => Mixed(state += Stride);

    private static ulong Mixed(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
