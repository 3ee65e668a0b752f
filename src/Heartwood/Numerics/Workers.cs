using System.Runtime.ExceptionServices;

namespace Heartwood.Numerics;

/// <summary>Shares numbered jobs among threads, each with working space of its own. A job's result must not depend on who ran it.</summary>
internal sealed class Workers<TSpace>(int threads, Func<TSpace> makeSpace, CancellationToken cancellation)
    where TSpace : class
{
    private readonly TSpace?[] spaces = new TSpace?[threads];

    /// <summary>The working space for use between calls of <see cref="For"/>.</summary>
    public TSpace First => SpaceOf(0);

    public CancellationToken Cancellation => cancellation;

    /// <summary>Runs jobs 0 to count - 1, starting them in order. The first exception stops the rest and is thrown as it is.</summary>
    /// <param name="count">The number of jobs.</param>
    /// <param name="job">What to do for one.</param>
    /// <param name="batch">How many a thread takes at a time; more than one for jobs of a few microseconds.</param>
    public void For(int count, Action<TSpace, int> job, int batch = 1)
    {
        int taken = 0;
        void Work(int thread)
        {
            try
            {
                for (int start; (start = Interlocked.Add(ref taken, batch) - batch) < count;)
                {
                    cancellation.ThrowIfCancellationRequested();
                    for (int i = start; i < Math.Min(start + batch, count); i++)
                    {
                        job(SpaceOf(thread), i);
                    }
                }
            }
            catch
            {
                Volatile.Write(ref taken, count);
                throw;
            }
        }

        int needed = Math.Min(threads, (count + batch - 1) / batch);
        if (needed <= 1)
        {
            Work(0);
            return;
        }

        try
        {
            Parallel.For(0, needed, Work);
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }
    }

    /// <summary>The result of <paramref name="job"/> for each item, in the items' order. Progress is the share of them done.</summary>
    public TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, Func<TSpace, TItem, TResult> job, IProgress<double>? progress)
    {
        var results = new TResult[items.Count];
        int done = 0;
        For(items.Count, (space, i) =>
        {
            results[i] = job(space, items[i]);
            progress?.Report((double)Interlocked.Increment(ref done) / items.Count);
        });
        return results;
    }

    private TSpace SpaceOf(int thread) => spaces[thread] ??= makeSpace();
}

/// <summary>Jobs that need no working space.</summary>
internal static class Workers
{
    public static readonly Bounds ThreadBounds = new(1, 4096);

    /// <inheritdoc cref="Workers{TSpace}.Map"/>
    public static TResult[] Map<TItem, TResult>(
        IReadOnlyList<TItem> items, Func<TItem, TResult> job, int threads, IProgress<double>? progress, CancellationToken cancellation) =>
        new Workers<object>(threads, () => items, cancellation).Map(items, (_, item) => job(item), progress);
}
