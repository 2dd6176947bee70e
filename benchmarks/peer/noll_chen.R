# Times TMB and optim on samples of NOLL-Chen; `benchmarks/run fits` runs it.
#
# Usage: Rscript noll_chen.R SAMPLES RESULTS GAMMA DELTA LAMBDA BETA
#
# SAMPLES is a CSV file with one sample a line. Each fit starts at the given parameters. RESULTS
# gets three lines of numbers: the milliseconds of a fit by TMB and by optim, and the nanoseconds of
# TMB's Hessian for each observation; TMB's maxima of the log-likelihood; and optim's.
# The template is compiled in the folder of RESULTS, and again only when it changes.

arguments <- commandArgs(trailingOnly = TRUE)
samples <- lapply(strsplit(readLines(arguments[1]), ","), as.numeric)
results <- arguments[2]
start <- as.numeric(arguments[3:6])

load_template <- function() {
  script <- sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE))
  # Rscript writes a space in this path as ~+~.
  code <- readLines(file.path(dirname(gsub("~+~", " ", script, fixed = TRUE)), "noll_chen.cpp"))
  previous <- setwd(dirname(results))
  on.exit(setwd(previous))
  if (!file.exists("noll_chen.cpp") || !identical(readLines("noll_chen.cpp"), code)) {
    writeLines(code, "noll_chen.cpp")
  }
  TMB::compile("noll_chen.cpp", flags = "-O3", framework = "TMBad")
  dyn.load(TMB::dynlib("noll_chen"))
}

new_tape <- function() {
  TMB::MakeADFun(
    data = list(log_x = log(samples[[1]])), parameters = list(log_parameters = log(start)),
    DLL = "noll_chen", silent = TRUE
  )
}

# The density as the paper prints it, which is what its readers hand to optim.
minus_loglik <- function(parameters, x) {
  if (min(parameters) <= 0) return(Inf)
  gamma <- parameters[1]
  delta <- parameters[2]
  lambda <- parameters[3]
  beta <- parameters[4]
  power <- x^beta
  growth <- exp(power)
  sf <- exp(lambda * (1 - growth))
  cdf <- 1 - sf
  lower <- cdf^gamma
  upper <- sf^delta
  hazard <- lambda * beta * power / x * growth
  -sum(log(hazard * lower / cdf * upper * (gamma + (delta - gamma) * cdf) / (lower + upper)^2))
}

seconds <- function(work) system.time(work)[["elapsed"]]

# Fits every sample. A fit that fails has the maximum NaN.
time_fits <- function(minimum) {
  maximum <- function(x) tryCatch(-minimum(x), error = function(failure) NaN)
  elapsed <- seconds(maxima <- suppressWarnings(vapply(samples, maximum, numeric(1))))
  list(milliseconds = 1e3 * elapsed / length(samples), maxima = maxima)
}

load_template()
tape <- new_tape()
by_tmb <- time_fits(function(x) {
  tape$env$data$log_x <- log(x)
  nlminb(log(start), tape$fn, tape$gr)$objective
})
by_optim <- time_fits(function(x) optim(start, minus_loglik, x = x)$value)

# The point moves, since TMB reuses what it can of the last evaluation.
tape <- new_tape()
points <- lapply(seq_len(20000), function(i) log(start) + i * 1e-9)
hessian <- seconds(for (point in points) tape$he(point)) / length(points) / length(samples[[1]])

as_line <- function(numbers) paste(sprintf("%.17g", ifelse(is.finite(numbers), numbers, NaN)), collapse = ",")
timings <- c(by_tmb$milliseconds, by_optim$milliseconds, 1e9 * hessian)
writeLines(c(as_line(timings), as_line(by_tmb$maxima), as_line(by_optim$maxima)), results)
