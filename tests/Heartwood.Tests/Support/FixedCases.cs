using CsCheck;

namespace Heartwood.Tests.Support;

internal static class FixedCases
{
    /// <summary>Checks the same generated cases on every run. The seed of CsCheck's own Sample fixes only the first.</summary>
    public static void ForEach<T>(this Gen<T> generator, int count, Action<T> check)
    {
        var random = new PCG(1, 2011);
        Assert.All([.. Enumerable.Range(0, count).Select(_ => generator.Generate(random, null, out var _))], check);
    }
}
