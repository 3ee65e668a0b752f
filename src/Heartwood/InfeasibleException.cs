namespace Heartwood;

/// <summary>A problem that is well formed, and whose limits no plan can meet. The message names the limit.</summary>
public sealed class InfeasibleException : Exception
{
    internal InfeasibleException(string message)
        : base(message)
    {
    }
}
