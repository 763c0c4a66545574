namespace Variates;

/// <summary>An algorithm for exponential variates.</summary>
public enum ExponentialMethod
{
    /// <summary>The ziggurat, as a vector kernel.</summary>
    Default = 0,

    /// <summary>The series method of Devroye (1981). It shows the method, and is much slower.</summary>
    Series = 1,
}

/// <summary>An algorithm for normal variates.</summary>
public enum NormalMethod
{
    /// <summary>The ziggurat, as a vector kernel.</summary>
    Default = 0,

    /// <summary>The series method, after Remark 3 of Devroye (1981). It shows the method, and is much slower.</summary>
    Series = 1,
}

/// <summary>An algorithm for Raab–Green variates.</summary>
public enum RaabGreenMethod
{
    /// <summary>RGA of Devroye (1981), which reflects a rejected candidate and so takes one trial.</summary>
    Default = 0,

    /// <summary>RG of Devroye (1981), plain rejection, which takes two trials on average.</summary>
    Rejection = 1,
}
