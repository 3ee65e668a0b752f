using System.Text;
using Heartwood.Numerics;
using Heartwood.Planning;

namespace Heartwood.Formats.Cases;

/// <summary>A calculation that is done case by case. An instance serves one run.</summary>
internal abstract class CaseModel
{
    public const string TableName = "results.csv";

    /// <summary>Reads, computes and writes every case, holding only a block at a time. After a fault it goes on only to find the others.</summary>
    public abstract CaseDigest Write(CaseSource source, TextWriter writer, int threads, IProgress<double>? progress, CancellationToken cancellation);

    /// <summary>What the model itself has to say, once all cases are read.</summary>
    public virtual IEnumerable<Notice> NoticesFor(CaseSource source, CaseDigest digest) => [];
}

/// <summary>A model adds how to read one case, how to compute it and what to write.</summary>
internal abstract class CaseModel<TCase, TResult> : CaseModel
{
    private const int ChunkSize = 256, ChunksInBlock = 8;

    protected abstract Output[] Outputs { get; }

    public sealed override CaseDigest Write(CaseSource source, TextWriter writer, int threads, IProgress<double>? progress, CancellationToken cancellation)
    {
        var outputs = Outputs;
        var layout = new CaseLayout(source.Columns, [.. outputs.Select(output => output.Key)]);
        Chunk[] NewBlock() => [.. Enumerable.Range(0, ChunksInBlock).Select(_ => new Chunk(layout.Width))];
        var (ready, next) = (NewBlock(), NewBlock());
        var workers = new Workers<object>(threads, () => this, cancellation);
        using var cases = source.Cases().GetEnumerator();
        long count = 0;
        writer.Write(layout.Headings);
        do
        {
            // One thread reads the next block while the others work on this one.
            (ready, next) = (next, ready);
            workers.For(1 + ChunksInBlock, (_, job) =>
            {
                if (job == 0)
                {
                    Array.ForEach(next, chunk => Fill(chunk, cases, source));
                }
                else
                {
                    Compute(ready[job - 1], outputs, layout);
                }
            });
            foreach (var chunk in ready)
            {
                writer.Write(chunk.Text);
                layout.Keep(chunk.Values.AsSpan(0, chunk.Count * layout.Width));
                count += chunk.Count;
            }
            progress?.Report(Math.Min(1, count / source.MostCases));
        }
        while (next[0].Count > 0);
        var idle = source.Overridden.Where(pair => pair.Value == count).Select(pair => pair.Key.Idle.Key).ToHashSet();
        return new(count, [.. layout.Inputs.Where(input => input.Varies || !idle.Contains(input.Key))], layout.Outputs, source.Ranges, [.. source.Defaulted.Keys.Select(input => (input.Key, input.Default))]);
    }

    /// <summary>Takes what the case needs, and refuses whatever <see cref="Run"/> would. Cases come in order, on one thread at a time.</summary>
    protected abstract TCase Read(Case given);

    protected abstract void Run(ReadOnlySpan<TCase> cases, Span<TResult> results);

    private void Fill(Chunk chunk, IEnumerator<Case> cases, CaseSource source)
    {
        for (chunk.Count = 0; chunk.Count < ChunkSize && cases.MoveNext();)
        {
            chunk.Cases[chunk.Count] = Read(cases.Current);
            if (!source.HasFaults)
            {
                cases.Current.Values.CopyTo(chunk.Values, chunk.Count++ * chunk.Width);
            }
        }
    }

    private void Compute(Chunk chunk, Output[] outputs, CaseLayout layout)
    {
        Run(chunk.Cases.AsSpan(0, chunk.Count), chunk.Results);
        chunk.Text.Clear();
        for (int i = 0; i < chunk.Count; i++)
        {
            var values = chunk.Values.AsSpan(i * chunk.Width, chunk.Width);
            for (int output = 0; output < outputs.Length; output++)
            {
                values[chunk.Width - outputs.Length + output] = outputs[output].Value(chunk.Results[i]);
            }
            layout.Append(chunk.Text, values);
        }
    }

    /// <summary>A column of results.</summary>
    protected sealed record Output(string Key, Func<TResult, Datum> Value);

    private sealed class Chunk(int width)
    {
        public int Width => width;

        public int Count { get; set; }

        public TCase[] Cases { get; } = new TCase[ChunkSize];

        public TResult[] Results { get; } = new TResult[ChunkSize];

        /// <summary>For each case, its inputs and then its outputs.</summary>
        public Datum[] Values { get; } = new Datum[ChunkSize * width];

        public StringBuilder Text { get; } = new();
    }
}

/// <summary>A model that gains nothing from having several cases at once.</summary>
internal abstract class SingleCaseModel<TCase, TResult> : CaseModel<TCase, TResult>
{
    protected abstract TResult Run(TCase one);

    protected sealed override void Run(ReadOnlySpan<TCase> cases, Span<TResult> results)
    {
        for (int i = 0; i < cases.Length; i++)
        {
            results[i] = Run(cases[i]);
        }
    }
}
