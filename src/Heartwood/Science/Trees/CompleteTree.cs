namespace Heartwood.Science.Trees;

/// <summary>A record with its height and crown known, in ORGANON's units.</summary>
/// <param name="Number">Its place in the inventory, from 1; 0 for regeneration.</param>
/// <param name="Species">The true species.</param>
/// <param name="DbhIn">Diameter at breast height.</param>
/// <param name="HeightFt">Total height.</param>
/// <param name="CrownRatio">Crown length over height.</param>
/// <param name="PerAcre">The trees that it stands for.</param>
internal readonly record struct CompleteTree(int Number, Species Species, double DbhIn, double HeightFt, double CrownRatio, double PerAcre);
