using Heartwood.Numerics;

namespace Heartwood.Tests.Numerics;

public class WorkersTests
{
    private static readonly int[] Items = [.. Enumerable.Range(0, 1000)];

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    public void Results_come_in_the_order_of_the_items(int threads) =>
        Assert.Equal(Items.Select(item => item * item), Workers.Map(Items, item => item * item, threads, null, TestContext.Current.CancellationToken));

    [Fact]
    public void An_exception_comes_out_as_itself() => Assert.Throws<InputException>(() =>
        Workers.Map(Items, item => new Bounds(0, 500).Check(item), 4, null, TestContext.Current.CancellationToken));

    [Fact]
    public void Cancelling_stops_the_jobs()
    {
        using var source = new CancellationTokenSource();
        int started = 0;
        Assert.Throws<OperationCanceledException>(() => new Workers<object>(4, () => new(), source.Token).For(1000, (_, _) =>
        {
            Interlocked.Increment(ref started);
            source.Cancel();
        }));
        Assert.InRange(started, 1, 4);
    }
}
