using Heartwood.Planning.Budget;

namespace Heartwood.Planning.Estate;

/// <summary>A forest estate as Woodstock describes one: classes of land, their yields, what may be done to them, and what is wanted.</summary>
public sealed class EstateModel
{
    internal static readonly Bounds PeriodBounds = new(1, 500), PeriodYearBounds = new(1, 100, "years"), AgeBounds = new(0, 5000);

    internal EstateModel()
    {
    }

    /// <summary>The years in a period.</summary>
    public int PeriodYears { get; internal init; }

    /// <summary>Its own horizon in periods, if it states one.</summary>
    public int? Periods { get; internal set; }

    /// <summary>All of its land.</summary>
    public double AreaHa => Areas.Sum(record => record.AreaHa);

    /// <summary>What a period adds to an age: 1, or its years where ages are in years.</summary>
    internal int AgeStep { get; set; } = 1;

    internal int YearsPerAge => PeriodYears / AgeStep;

    internal Place Place { get; init; } = new("the model");

    internal List<Theme> Themes { get; } = [];

    internal List<AreaRecord> Areas { get; } = [];

    /// <summary>For each name, its definitions. The first whose mask matches is used.</summary>
    internal OrderedDictionary<string, List<(Pattern Mask, Formula Formula)>> Yields { get; } = [];

    /// <summary>Whether any yield or condition depends on the period.</summary>
    internal bool IsTimed { get; set; }

    internal List<EstateAction> Actions { get; } = [];

    /// <summary>It is not among <see cref="Actions"/>, since it is never chosen.</summary>
    internal EstateAction Death { get; } = new("_DEATH", resetsAge: true) { IgnoresLocks = true };

    /// <summary>The first that matches is used.</summary>
    internal List<(Pattern Mask, int Age)> Lifespans { get; } = [];

    /// <summary>Land that no action may treat in some periods.</summary>
    internal List<(Pattern Mask, Interval Periods)> Exclusions { get; } = [];

    internal OrderedDictionary<string, Output> Outputs { get; } = [];

    /// <summary>Its OPTIMIZE section, if it has an objective. Asking for one that could not be read throws the reason.</summary>
    internal Lazy<EstateProgram>? Program { get; set; }

    /// <summary>Its QUEUE section, likewise.</summary>
    internal Lazy<IReadOnlyList<CutTarget>>? Queue { get; set; }

    /// <summary>The species of some codes, where the model itself says.</summary>
    internal List<CarbonName> Species { get; } = [];

    /// <summary>The yield that is merchantable volume: as it was given, or by its name.</summary>
    internal string VolumeYield(string? given, List<Notice> notices)
    {
        var (place, names) = (new Place(nameof(VolumeYield)), Yields.Keys.ToList());
        string choices = $"Give one of {Text.List(names, "or", most: 12)}";
        if (given is not null)
        {
            return names.Find(name => name.Equals(given, StringComparison.OrdinalIgnoreCase)) ?? throw new InputException(place, $"the model has no yield \"{given}\".", choices + ".");
        }
        string? found = Array.Find(["totvol", "volumetotal", "totalvolume", "totalvol", "ytotvol", "volume", "vol"], names.Contains)
            ?? (names.Count == 1 ? names[0] : names.FindAll(name => name.Contains("vol", StringComparison.Ordinal)) is [var only] ? only : null);
        notices.AddRange(names.Count > 1 ? [new(NoticeKind.Assumed, $"The yield {found} is taken for merchantable volume in m³/ha. Set volume for another.")] : []);
        return found ?? throw new InputException(place, "it is not plain which yield is merchantable volume.", $"{choices}, with --volume.");
    }

    internal string Describe(int[] codes) => string.Join(' ', codes.Select((code, theme) => Themes[theme].Codes[code]));

    /// <summary>The mask that has some codes of one theme, or with none any land.</summary>
    internal Pattern MaskOf(int theme = 0, int[]? codes = null) =>
        new([.. Themes.Select(_ => Pattern.Any)], [.. Themes.Select((_, i) => i == theme ? codes : null)]);
}

/// <summary>A way of classing land. Elsewhere a code is its place in <see cref="Codes"/>.</summary>
internal sealed class Theme(string name)
{
    private readonly Dictionary<string, int[]> members = new(StringComparer.OrdinalIgnoreCase);

    public string Name => name;

    public List<string> Codes { get; } = [];

    /// <summary>The numbers that _INDEX gives a code, by their names.</summary>
    public Dictionary<(int Code, string Name), double> Indexes { get; } = [];

    public IEnumerable<string> Words => members.Keys;

    /// <summary>The codes that a code or an aggregate stands for; null if it is neither.</summary>
    public int[]? Members(string word) => members.GetValueOrDefault(word);

    public int? CodeOf(string word) => Members(word) is [var code] && Codes[code].Equals(word, StringComparison.OrdinalIgnoreCase) ? code : null;

    /// <summary>Declares it, unless it has been.</summary>
    public int Declare(string code)
    {
        if (members.TryAdd(code, [Codes.Count]))
        {
            Codes.Add(code);
        }
        return members[code][0];
    }

    public void Aggregate(string aggregate, IEnumerable<int> codes) => members[aggregate] = [.. (Members(aggregate) ?? []).Union(codes)];
}

/// <summary>Land at the start. <paramref name="Lock"/> is the periods in which it may not be treated.</summary>
internal sealed record AreaRecord(int[] Codes, int Age, double AreaHa, int Lock);

/// <summary>Something that may be done to land.</summary>
internal sealed class EstateAction(string name, bool resetsAge)
{
    public string Name => name;

    public bool ResetsAge => resetsAge;

    public bool IgnoresLocks { get; init; }

    /// <summary>It may be done where any of these holds.</summary>
    public List<(Pattern Mask, Formula Condition)> Operable { get; } = [];

    /// <summary>The yields of which it removes only the difference between before and after.</summary>
    public HashSet<string> PartialYields { get; } = [];

    /// <summary>The yields that the model's outputs count it by.</summary>
    public HashSet<string> CountedYields { get; } = [];

    /// <summary>The first that matches is used.</summary>
    public List<Transition> Transitions { get; } = [];
}

/// <summary>What some treated land becomes.</summary>
internal sealed record Transition(Pattern Mask, Formula? Condition, List<Target> Targets);

/// <summary>What a share of it becomes.</summary>
internal sealed record Target(Pattern Codes, double Share, Place Place)
{
    public int? Age { get; init; }

    /// <summary>It takes the first age at which this holds for its new type.</summary>
    public Formula? AgeWhere { get; init; }

    /// <summary>The periods in which it may not be treated, this one included.</summary>
    public int Lock { get; init; }

    /// <summary>Themes whose new code is computed, by joining the values of some formulas.</summary>
    public IReadOnlyList<(int Theme, Formula[] Parts)> Computed { get; init; } = [];
}

/// <summary>A named sum over the estate in each period. One with no formula is a level, which the optimiser sets.</summary>
internal sealed record Output(string Name, Place Place)
{
    public Formula? Formula { get; init; }

    /// <summary>The themes that it is also broken down by.</summary>
    public int[] Themes { get; init; } = [];
}

/// <summary>An amount of an output to be reached in some periods, by treating the oldest land first.</summary>
internal sealed record CutTarget(Formula Output, Formula Amount, Interval Periods, IReadOnlyList<EstateAction> Actions, Place Place);

/// <summary>One line of a schedule, as it was given.</summary>
internal sealed record ScheduleLine(int Period, int[] Codes, int Age, int Lock, double AreaHa, EstateAction Action, Place Place);
