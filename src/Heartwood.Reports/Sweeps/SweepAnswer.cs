using Heartwood.Planning;

namespace Heartwood.Reports;

/// <summary>Where a decision flips, in plain words.</summary>
internal static class SweepAnswer
{
    private const int MostRunsInHeadline = 3;

    public static List<string> Lines(Sweep sweep, SweepTerms terms, UnitSystem units)
    {
        var format = new UnitFormat(units);
        return sweep.Subjects == 1
            ? OfOne(sweep, 0, terms, format).Lines(SweepFigures.Table(sweep, 0, terms, format).Lines())
            : OfAll(sweep, terms, format).Lines(SweepFigures.Overview(sweep, terms, format, linked: 0).Lines());
    }

    public static Answer OfOne(Sweep sweep, int subject, SweepTerms terms, UnitFormat format)
    {
        List<Verdict> verdicts = [.. sweep.Runs.Select(run => run[subject])];
        string name = verdicts[0].Subject == "" ? "" : $" for {terms.Subject} {Name(sweep, subject)}";
        string headline = !sweep.Flips(subject).Any() ? $"The {terms.Outcome}{name} is \"{verdicts[0].Decision}\" at every value of {Keys(sweep)} that was tried."
            : sweep.Axes.Count == 1 && sweep.Flips(subject).ToList() is { Count: < MostRunsInHeadline } flips && sweep.Axes[0].Values[0].Any(char.IsAsciiDigit)
            ? $"The {terms.Outcome}{name} flips where {sweep.Axes[0].Key} is {Text.List(flips.Select(flip => $"between {sweep.Axes[0].Values[flip.Step]} and {sweep.Axes[0].Values[flip.Step + 1]}"))}."
            : $"The {terms.Outcome}{name} depends on {Text.List(sweep.Flips(subject).Select(flip => sweep.Axes[flip.Axis].Key).Distinct())}.";
        string[] spans = sweep.Flips(subject).Any() ? [Spans(sweep, subject)] : [];
        return new(headline, [.. spans, GainRange(verdicts, terms, format, spans.Length > 0)], terms.Cautions, Assumptions(sweep, terms));
    }

    public static Answer OfAll(Sweep sweep, SweepTerms terms, UnitFormat format)
    {
        int flipping = Enumerable.Range(0, sweep.Subjects).Count(subject => sweep.Flips(subject).Any());
        int idle = Enumerable.Range(0, sweep.Subjects).Count(subject => sweep.Runs.All(run => run[subject].Decision == terms.Inaction));
        return new(
            Text.Of($"Over the values of {Keys(sweep)} that were tried, the decision flips for {(flipping == 0 ? "none" : Text.Of($"{flipping:N0}"))} of the {Text.Count(sweep.Subjects, terms.Subject)}."),
            [
                .. idle > 0 ? [$"It is always \"{terms.Inaction}\" for {Text.Count(idle, terms.Subject)}."] : Array.Empty<string>(),
                GainRange([.. sweep.Runs.SelectMany(run => run)], terms, format, flipping > 0),
            ],
            terms.Cautions,
            Assumptions(sweep, terms));
    }

    public static string Name(Sweep sweep, int subject) => Text.Printable(sweep.Runs[0][subject].Subject);

    /// <summary>Each decision with the values at which it holds; or, over two settings, with the number of runs in which it does.</summary>
    public static string Spans(Sweep sweep, int subject)
    {
        if (sweep.Axes.Count > 1)
        {
            var counts = sweep.Runs.CountBy(run => run[subject].Decision).Select(decision => Text.Of($"\"{decision.Key}\" in {decision.Value:N0}"));
            return $"Of {Text.Count(sweep.Runs.Count, "run")}, it is {Text.List(counts)}.";
        }
        var values = sweep.Axes[0].Values;
        int[] starts = [0, .. sweep.Flips(subject).Select(flip => flip.Step + 1), values.Count];
        var spans = starts.Zip(starts.Skip(1), (start, end) => $"\"{sweep[subject, start, 0].Decision}\" {(end - start == 1 ? "at" : "from")} {Text.Range(values[start], values[end - 1])}");
        return $"It is {Text.List(spans, most: 6)}.";
    }

    private static string Keys(Sweep sweep) => Text.List(sweep.Axes.Select(axis => axis.Key));

    private static string GainRange(List<Verdict> verdicts, SweepTerms terms, UnitFormat format, bool flips)
    {
        var (least, most) = (verdicts.Min(verdict => verdict.Gain), verdicts.Max(verdict => verdict.Gain));
        return $"{terms.Gainer} {(least < 0 && most <= 0 ? $"loses {format.Range(terms.Measure, -most, -least)} against" : $"gains {format.Range(terms.Measure, least, most)} over")} "
            + $"\"{terms.BaselineName}\". Nothing between the values was computed{(flips ? ", so a flip is known only to lie between two of them" : "")}.";
    }

    private static Fact[] Assumptions(Sweep sweep, SweepTerms terms) =>
    [
        .. sweep.Axes.Select(axis => new Fact(
            $"Swept: {axis.Key}", axis.Values.Count <= 10 ? string.Join(", ", axis.Values) : $"{Text.Count(axis.Values.Count, "value")} from {axis.Values[0]} to {axis.Values[^1]}", axis.Meaning)),
        .. terms.Assumptions,
    ];
}
