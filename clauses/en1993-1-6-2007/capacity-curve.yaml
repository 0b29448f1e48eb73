title: Capacity curve of a shell
standard: EN 1993-1-6:2007
clause: 8.5.2
inputs:
  lambda: {about: Relative slenderness}
  lambda_0: {about: Squash limit}
  alpha: {about: Imperfection factor}
  beta: {about: Plastic range factor}
  eta: {about: Interaction exponent}
steps:
  lambda_p: {about: Plastic limit slenderness, formula: sqrt(alpha/(1 - beta)), ref: 1-6 (8.16), source: &curve {corroborated: [wisdem, encalmo, manpan]}}
  chi:
    about: Buckling reduction factor
    source: *curve
    cases:
      - if: lambda_p <= lambda_0
        formula: min(1, alpha/lambda**2)
        source: {choice: An imperfection factor so small leaves no plastic range}
      - {if: lambda <= lambda_0, formula: 1, ref: 1-6 (8.13)}
      - {if: lambda < lambda_p, formula: 1 - beta*((lambda - lambda_0)/(lambda_p - lambda_0))**eta, ref: 1-6 (8.14), about: Elastic-plastic}
      - {formula: alpha/lambda**2, ref: 1-6 (8.15), about: Elastic}
