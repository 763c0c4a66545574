namespace Variates;

/// <summary>An algorithm for exponential variates.</summary>
public enum ExponentialMethod
{
    /// <summary>The ziggurat, as a vector kernel.</summary>
    Default = 0,

    /// <summary>The series method of Devroye (1981). It shows the method, and is much slower.</summary>
    Series = 1,
}
