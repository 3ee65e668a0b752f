namespace Heartwood.Planning.Estate;

/// <summary>Land of one type and age. There is one object for each, so that what is worked out for it is kept.</summary>
/// <param name="type">Its type.</param>
/// <param name="age">In the model's own unit.</param>
/// <param name="periodsLocked">The periods from now in which it may not be treated.</param>
internal sealed class AreaClass(ForestType type, int age, int periodsLocked)
{
    public ForestType Type => type;

    public int Age => age;

    public int Lock => periodsLocked;

    /// <summary>What <see cref="Estate"/> has worked out. Each array has a place for each period, or one for all where nothing is timed.</summary>
    internal (AreaClass? Older, Treatment[]?[]? Options, double?[]? Volumes, Treatment? Burning) Known;
}

/// <summary>What befalls a hectare of a class at the start of a period.</summary>
/// <param name="Source">The class.</param>
/// <param name="Action">Null if it is left alone, or burns.</param>
/// <param name="Results">The classes that it is in straight afterwards, before it ages.</param>
internal sealed record Treatment(AreaClass Source, EstateAction? Action, (AreaClass Class, double Share)[] Results)
{
    public bool IsFire { get; init; }

    /// <summary>Whether a transition gave its results. With none, land keeps its type.</summary>
    public bool HasTransition { get; init; }

    /// <summary>What it takes of a yield: all, or for a partial yield what the land has less of afterwards.</summary>
    public double Removed(string yield, int period) => Source.Type.Yield(yield, Source.Age, period) is var before && Action?.PartialYields.Contains(yield) == true
        ? Results.Sum(result => result.Share * Math.Max(0, before - result.Class.Type.Yield(yield, result.Class.Age, period)))
        : before;
}
