// Minus the log-likelihood of NOLL-Chen (Zamani et al., 2021), as a template for TMB.
//
//   f = g G^(gamma - 1) S^(delta - 1) (gamma + (delta - gamma) G) / (G^gamma + S^delta)^2
//
// where S = 1 - G = exp(lambda (1 - exp(x^beta))) and g = lambda beta x^(beta - 1) exp(x^beta) S.
// It is written for speed, as a user of TMB would: five exp and three log for each observation.
#include <TMB.hpp>

template <class Type>
Type objective_function<Type>::operator()() {
  DATA_VECTOR(log_x);
  // The data may change without a new tape, so taping is not counted against TMB.
  DATA_UPDATE(log_x);
  PARAMETER_VECTOR(log_parameters);
  const vector<Type> parameters = exp(log_parameters);
  const Type gamma = parameters[0], delta = parameters[1];
  const Type lambda = parameters[2], beta = parameters[3];

  Type loglik = Type(log_x.size()) * (log_parameters[2] + log_parameters[3]);
  loglik += (beta - 1) * log_x.sum();
  for (int i = 0; i < log_x.size(); i++) {
    const Type power = exp(beta * log_x[i]);
    const Type log_sf = lambda * (1 - exp(power));
    const Type cdf = 1 - exp(log_sf);
    const Type log_cdf = log(cdf);
    const Type log_lower = gamma * log_cdf;
    const Type log_upper = delta * log_sf;
    loglik += power + log_lower - log_cdf + log_upper;
    loglik += log(gamma + (delta - gamma) * cdf) - 2 * log(exp(log_lower) + exp(log_upper));
  }
  return -loglik;
}
