namespace Heartwood.Planning;

/// <summary>A setting that a sweep varies.</summary>
/// <param name="Key">Its name.</param>
/// <param name="Values">What it is set to in turn, as written.</param>
internal sealed record SweepAxis(string Key, IReadOnlyList<string> Values)
{
    /// <summary>What the setting means, with its unit.</summary>
    public string Meaning { get; init; } = "";
}

/// <summary>What one run decides about one subject, such as a stand.</summary>
/// <param name="Subject">Its name, which may be user text; empty where a run has only one.</param>
/// <param name="Decision">In a few words. The decision flips where these change.</param>
/// <param name="Baseline">The objective if nothing is done.</param>
/// <param name="Best">The objective under the best choice.</param>
internal sealed record Verdict(string Subject, string Decision, double Baseline, double Best)
{
    /// <summary>The decision more fully, where a change in that alone is no flip.</summary>
    public string Detail { get => field ?? Decision; init; }

    public double Gain => Best - Baseline;
}

/// <summary>A change of decision between two neighbouring values of one setting.</summary>
/// <param name="Axis">Which setting.</param>
/// <param name="Step">The place of the first of the two values.</param>
/// <param name="Other">The place of the other setting's value; 0 if there is only one setting.</param>
/// <param name="Before">The verdict at the first value.</param>
/// <param name="After">The verdict at the second.</param>
internal sealed record Flip(int Axis, int Step, int Other, Verdict Before, Verdict After);

/// <summary>The verdicts of a run for each combination of one or two settings' values.</summary>
/// <param name="Axes">The settings.</param>
/// <param name="Runs">In the order of <see cref="Combinations"/>. Each has the same subjects in the same order.</param>
internal sealed record Sweep(IReadOnlyList<SweepAxis> Axes, IReadOnlyList<IReadOnlyList<Verdict>> Runs)
{
    public int Subjects => Runs[0].Count;

    /// <summary>The values of the second setting; 1 if there is none.</summary>
    public int Rows => Runs.Count / Axes[0].Values.Count;

    public Verdict this[int subject, int first, int second] => Runs[second * Axes[0].Values.Count + first][subject];

    /// <summary>Every combination of values. The first setting changes fastest.</summary>
    public static IEnumerable<string[]> Combinations(IReadOnlyList<SweepAxis> axes) =>
        axes.Aggregate<SweepAxis, IEnumerable<string[]>>([[]], (earlier, axis) => axis.Values.SelectMany(value => earlier.Select(values => (string[])[.. values, value])));

    /// <summary>Each pair of neighbours along one setting.</summary>
    public IEnumerable<Flip> Steps(int subject, int axis) =>
        from other in Enumerable.Range(0, Runs.Count / Axes[axis].Values.Count)
        from step in Enumerable.Range(0, Axes[axis].Values.Count - 1)
        select axis == 0
            ? new Flip(axis, step, other, this[subject, step, other], this[subject, step + 1, other])
            : new Flip(axis, step, other, this[subject, other, step], this[subject, other, step + 1]);

    public IEnumerable<Flip> Flips(int subject) => Enumerable.Range(0, Axes.Count).SelectMany(axis => Steps(subject, axis)).Where(step => step.Before.Decision != step.After.Decision);

    /// <summary>Whether a setting changes no verdict at all, which is more often a mistake than a finding.</summary>
    public bool IsIdle(int axis) => Enumerable.Range(0, Subjects).SelectMany(subject => Steps(subject, axis)).All(step => step.Before == step.After);
}
