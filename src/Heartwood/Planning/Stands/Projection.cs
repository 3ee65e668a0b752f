using Heartwood.Science.Trees;

namespace Heartwood.Planning.Stands;

/// <summary>A stand's growth with no fire.</summary>
/// <param name="Stand">The stand at the start.</param>
/// <param name="Problem">What was asked.</param>
/// <param name="Years">The stand every five years, from year 0.</param>
/// <param name="Notices">What was filled in, and what is outside the model's range.</param>
public sealed record Projection(Stand Stand, GrowthProblem Problem, IReadOnlyList<ProjectionYear> Years, IReadOnlyList<Notice> Notices);

/// <summary>A stand in one year, after any thinning in that year.</summary>
/// <param name="Year">Years from the start.</param>
/// <param name="Totals">The live trees in sum.</param>
/// <param name="Harvest">What was cut in this year.</param>
/// <param name="MortalityCarbonTHa">The carbon of the trees that died since the step before.</param>
/// <param name="Trees">The live records; empty unless <see cref="GrowthProblem.KeepsTrees"/> is set.</param>
public sealed record ProjectionYear(int Year, StandTotals Totals, Harvest Harvest, double MortalityCarbonTHa, IReadOnlyList<LiveTree> Trees);
