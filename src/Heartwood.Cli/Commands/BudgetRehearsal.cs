using Heartwood.Planning.Budget;

namespace Heartwood.Cli.Commands;

/// <summary>A made-up project of one stand, which takes the engine through its code while the real one is being read.</summary>
internal static class BudgetRehearsal
{
    public static BudgetProject Project()
    {
        var (place, any, strata) = (new Place(""), new Pattern([Pattern.Any], [null]), new Strata());
        return new()
        {
            Classifiers = [new("species", [("pine", "pine")], [])],
            DisturbanceTypes = [new("cut", "cut", 1)],
            Strata = strata,
            Inventory = [new(strata.NumberOf([0]), 50, 2, 0, 0)],
            Yields = [new(any, 0, new([0, 20, 100], [0, 0, 200]), place)],
            Events = [new(1, 0, any, new(), EventSort.Production, TargetKind.Area, 1, place)],
            Transitions = [new(any, new(), 0, -1, [new(any, 100, place)])],
            Mapping = new() { Species = new(0, [new("Jack pine", place)]), Unit = (19, place), Disturbances = [new("Clearcut harvesting without salvage", place)] },
        };
    }
}
