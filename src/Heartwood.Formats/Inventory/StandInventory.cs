using Heartwood.Science.Trees;

namespace Heartwood.Formats.Inventory;

/// <summary>The stands of an inventory, and an account of how they were read.</summary>
/// <param name="Stands">At least one stand, in the order of the source.</param>
/// <param name="Form">What the input was taken for: a phrase such as "FVS input database".</param>
/// <param name="Files">The full path of every file that was read.</param>
/// <param name="Notices">What was skipped, assumed or found doubtful.</param>
public sealed record StandInventory(IReadOnlyList<Stand> Stands, string Form, IReadOnlyList<string> Files, IReadOnlyList<Notice> Notices);
