using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Carbon;

/// <summary>The area of forest in each age class at the end of a year.</summary>
/// <param name="Year">The year.</param>
/// <param name="AreasHa">For ages 0 to 9, 10 to 19 and so on, up to the oldest.</param>
internal sealed record AgeStructure(int Year, IReadOnlyList<double> AreasHa)
{
    public const int ClassYears = 10;

    [MethodImpl(Compile.Kernel)]
    public static AgeStructure Of(int year, Cohorts cohorts)
    {
        List<double> areas = [];
        for (int cohort = 0; cohort < cohorts.Limit; cohort++)
        {
            if (cohorts.Members(cohort) > 0 && cohorts[cohort].LandClass.IsForest)
            {
                int ageClass = cohorts[cohort].Age / ClassYears;
                while (areas.Count <= ageClass)
                {
                    areas.Add(0);
                }
                areas[ageClass] += cohorts.AreaHa(cohort);
            }
        }
        return new(year, areas);
    }
}
