using System.Runtime.InteropServices;
using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Budget;

/// <summary>Finds the faults of a project that need the parameters, before anything is run.</summary>
internal static class ProjectCheck
{
    /// <summary>A search for the strata that can be reached stops here.</summary>
    private const long MostTests = 50_000_000;

    public static void Run(ProjectBinding binding)
    {
        var project = binding.Project;
        HashSet<long> seen = [];
        foreach (ref readonly var record in CollectionsMarshal.AsSpan(project.Inventory))
        {
            // Only land that is not plain forest has limits to its age.
            if (record.LandClass != 0 || seen.Add(((long)record.Stratum * project.DisturbanceTypes.Count + record.Historic) * project.DisturbanceTypes.Count + record.LastPass))
            {
                Check(binding, record, project.InventoryPlace with { Line = record.Line });
            }
        }
        foreach (var one in project.Events)
        {
            binding.Knows(one.Disturbance);
        }
        if (project.Events.Any(one => one.Sort == EventSort.SpatialReference))
        {
            var references = project.Inventory.Select(record => record.SpatialReference).Where(reference => reference >= 0).ToHashSet();
            foreach (var one in project.Events.Where(one => one.Sort == EventSort.SpatialReference && !references.Contains(one.SpatialReference)))
            {
                binding.Fault(one.Place, Text.Of($"sort type 5 takes the record with spatial reference {one.SpatialReference}, and the inventory has none."), "Give the reference of a record in the last column.");
            }
        }
    }

    /// <summary>
    /// Faults each transition that events can set off and that leads to a stratum with no curve. Only the run can tell if ages and
    /// targets will let it fire, so this is for a project that has other faults and will not be run.
    /// </summary>
    public static void ForeseeMissingCurves(ProjectBinding binding)
    {
        var project = binding.Project;
        var events = project.Events.Select(one => (one.Disturbance, one.Pattern)).Distinct().ToLookup(one => one.Disturbance, one => one.Pattern);
        for (int stratum = 0; stratum < binding.Strata.Count && (long)stratum * (project.Transitions.Count + project.Events.Count) < MostTests; stratum++)
        {
            int[] values = binding.Strata[stratum];
            foreach (var rule in project.Transitions.Where(rule => rule.Pattern.Matches(values)))
            {
                if (rule.Disturbance is { } type && binding.Disturbances[type].LandType is null && events[type].Any(pattern => pattern.Matches(values)))
                {
                    foreach (var outcome in rule.Outcomes.Where(outcome => outcome.Percent > 0))
                    {
                        if (binding.Strata.After(stratum, outcome.Target) is var next && next != stratum && !binding.Curves.Covers(next))
                        {
                            binding.Curves.ReportMissing(next, outcome.Place);
                        }
                    }
                }
            }
        }
    }

    private static void Check(ProjectBinding binding, in InventoryRecord record, Place place)
    {
        if (binding.Parameters.LandClassOf(record.LandClass) is not { } land)
        {
            binding.Fault(place, Text.Of($"there is no land class {record.LandClass}."), "Give 0 for forest, 1 for cropland, or another number of the UNFCCC classes of CBM-CFS3.");
            return;
        }
        var (unit, soil) = binding.SiteOf(record.Stratum);
        if (soil is not null)
        {
            if (land.IsForest)
            {
                binding.Fault(place, $"land mapped to the non-forest soil \"{soil.Name}\" has the forest land class {land.Code}.", "Give it a class that is not forest, such as 1 for cropland.");
            }
            if (unit is not null && soil.PoolsIn(unit.Id).Count == 0)
            {
                binding.Lacks(place, $"the soil \"{soil.Name}\" in {unit.Name}");
            }
            return;
        }
        if (!land.IsForest && binding.Project.Mapping.Species.Of(binding.Strata[record.Stratum]) is { } species && binding.Parameters.IsBuiltIn && binding.Parameters.Species.Find(species.Name) is null)
        {
            binding.Lacks(species.Place, $"the non-forest soil \"{species.Name}\"");
            return;
        }
        if (unit is not null)
        {
            binding.Curves.Require(record.Stratum, unit, place);
        }
        if (unit is not null && binding.Allows(record.Historic, unit, place) & binding.Allows(record.LastPass, unit, place) && Misfit(binding, record, land) is var (problem, fix))
        {
            binding.Fault(place, problem, fix);
        }
    }

    private static (string Problem, string Fix)? Misfit(ProjectBinding binding, in InventoryRecord record, LandClass land)
    {
        bool wasCleared = binding.Disturbances[record.LastPass].LandType is { } type && Array.Exists(binding.Parameters.LandClasses, known => known.ToType == type && !known.IsForest);
        return !land.IsForest && !wasCleared ? ($"the land class {land.Code} is not forest, but the record has no non-forest soil and was not deforested.", "Map its species to a soil such as Gleysolic, or make its last disturbance a deforestation.")
            : wasCleared && (land.IsForest || record.Age > 0) ? ($"the last disturbance is a deforestation, but the record is {(land.IsForest ? "in a forest land class" : "older than 0")}.", "Give it age 0 and a land class that is not forest. Its delay is the years since.")
            : land.IsForest && land.TransitionYears > 0 && record.Age > land.TransitionYears ? (Text.Of($"land stays in the class {land.Code} for {land.TransitionYears} years, and the record is older."), "Give it land class 0.")
            : null;
    }
}
