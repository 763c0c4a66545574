namespace Variates;

/// <summary>An algorithm for normal variates.</summary>
public enum NormalMethod
{
    /// <summary>The ziggurat, as a vector kernel.</summary>
    Default = 0,

    /// <summary>The series method, after Remark 3 of Devroye (1981). It shows the method, and is much slower.</summary>
    Series = 1,
}
