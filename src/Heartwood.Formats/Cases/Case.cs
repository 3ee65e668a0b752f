using Heartwood.Formats.Tables;
using Heartwood.Planning;

namespace Heartwood.Formats.Cases;

/// <summary>
/// One case as it is read. An input that is missing or wrong adds a fault and gives a harmless stand-in, so that one pass finds
/// every fault. Nothing is computed from a case that is not <see cref="IsSound"/>.
/// </summary>
internal sealed class Case(CaseSource source, Datum[] values)
{
    private Row? row;

    /// <summary>In the order of <see cref="CaseSource.Columns"/>.</summary>
    public Datum[] Values => values;

    /// <summary>Which combination of the flags' values it has.</summary>
    public int Combination { get; private set; }

    public bool IsSound { get; private set; }

    /// <summary>The line of its row, if it has one.</summary>
    public int? Line => row?.Line;

    public Case MoveTo(Row? next, int combination)
    {
        (row, Combination, IsSound) = (next, combination, next?.IsSound != false);
        return this;
    }

    /// <summary>What was given, if anything.</summary>
    public Datum Given(CaseInput input) => source.PlaceOf(input) is >= 0 and int place ? values[place] : default;

    public bool Has(CaseInput input) => !Given(input).IsEmpty;

    public bool IsFlag(CaseInput input) => source.IsFlag(input);

    /// <summary>A number that the case needs.</summary>
    /// <param name="input">Which.</param>
    /// <param name="otherWay">What else would do if it is missing, to follow "or".</param>
    public double Number(CaseInput input, string? otherWay = null) => Needed(input, otherWay).Number ?? input.Column.Bounds?.Least ?? 0;

    /// <summary>What a word that the case needs stands for; null if it is missing, or if <paramref name="lookUp"/> throws.</summary>
    public T? Word<T>(CaseInput input, Func<string, T> lookUp, string? otherWay = null)
    {
        try
        {
            return Needed(input, otherWay).Word is { } word ? lookUp(word) : default;
        }
        catch (InputException error)
        {
            Refuse(input, error.Faults[0].Problem, error.Faults[0].Fix);
            return default;
        }
    }

    /// <summary>Notes that whichever of <paramref name="others"/> were given have no effect, because <paramref name="winner"/> was.</summary>
    public void Override(CaseInput winner, params ReadOnlySpan<CaseInput> others)
    {
        foreach (var other in others)
        {
            if (Has(other))
            {
                source.CountOverride(winner, other);
            }
        }
    }

    public void Warn(string message) => source.Warnings.Add(message);

    public void Refuse(CaseInput input, string problem, string fix)
    {
        IsSound = false;
        source.Refuse(row, input, problem, fix);
    }

    private Datum Needed(CaseInput input, string? otherWay)
    {
        if (Given(input) is { IsEmpty: false } given)
        {
            return given;
        }
        if (input.Default.IsEmpty)
        {
            IsSound = false;
            source.Miss(row, input, otherWay);
        }
        else
        {
            source.CountDefault(input);
        }
        return input.Default;
    }
}
