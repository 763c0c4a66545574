namespace Variates;

/// <summary>An algorithm for Raab–Green variates.</summary>
public enum RaabGreenMethod
{
    /// <summary>RGA of Devroye (1981), which reflects a rejected candidate and so takes one trial.</summary>
    Default = 0,

    /// <summary>RG of Devroye (1981), plain rejection, which takes two trials on average.</summary>
    Rejection = 1,
}
