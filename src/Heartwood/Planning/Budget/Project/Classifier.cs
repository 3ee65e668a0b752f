namespace Heartwood.Planning.Budget;

/// <summary>A way of telling stands apart, such as species or site. Elsewhere a value is its place in <paramref name="Values"/>.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Values">Each value's code and description.</param>
/// <param name="Aggregates">Named sets of values.</param>
internal sealed record Classifier(string Name, IReadOnlyList<(string Code, string Description)> Values, IReadOnlyList<(string Code, string Description, int[] Members)> Aggregates);

/// <summary>The stands that a row of a table applies to.</summary>
/// <param name="texts">As written for each classifier: a value, an aggregate or <see cref="Any"/>.</param>
/// <param name="allowed">The values that each stands for; null for any.</param>
internal sealed class Pattern(string[] texts, int[]?[] allowed)
{
    public const string Any = "?";

    public string[] Texts => texts;

    /// <summary>Its one value for each classifier, with <see cref="Strata.AnyValue"/> where it allows more.</summary>
    public int[] Values { get; } = Array.ConvertAll(allowed, values => values is [var only] ? only : Strata.AnyValue);

    /// <summary>The pattern that has some <see cref="Values"/>.</summary>
    public static Pattern Of(IReadOnlyList<Classifier> classifiers, int[] values) =>
        new([.. values.Select((value, i) => value == Strata.AnyValue ? Any : classifiers[i].Values[value].Code)], Array.ConvertAll(values, value => value == Strata.AnyValue ? null : new[] { value }));

    public bool Matches(int[] stratum)
    {
        for (int i = 0; i < allowed.Length; i++)
        {
            if (allowed[i] is { } values && Array.IndexOf(values, stratum[i]) < 0)
            {
                return false;
            }
        }
        return true;
    }
}
