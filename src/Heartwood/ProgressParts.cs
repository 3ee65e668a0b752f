namespace Heartwood;

/// <summary>Shares one progress report among pieces of work that are done in turn.</summary>
internal static class ProgressParts
{
    /// <summary>Progress within <paramref name="length"/> of <paramref name="count"/> equal parts, from part <paramref name="first"/> on.</summary>
    public static IProgress<double>? Part(this IProgress<double>? whole, int first, int count, int length = 1) =>
        whole is null ? null : new Scaled(whole, (double)first / count, (double)length / count);

    private sealed class Scaled(IProgress<double> whole, double start, double share) : IProgress<double>
    {
        public void Report(double value) => whole.Report(start + share * value);
    }
}
