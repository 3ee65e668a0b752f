namespace Heartwood.Tests.Support;

internal static class Near
{
    /// <summary>Passes if <paramref name="actual"/> is within the relative or the absolute tolerance. NaN fails.</summary>
    public static void Equal(double expected, double actual, double relative, double absolute = 0, string what = "") =>
        Assert.True(
            Math.Abs(actual - expected) <= Math.Max(absolute, relative * Math.Abs(expected)),
            $"{what}: expected {expected}, got {actual} (relative error {Math.Abs(actual / expected - 1):E2})");
}
