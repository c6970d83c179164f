library(survival)
records <- read.csv(commandArgs(TRUE)[1], colClasses = "numeric")
fit <- survreg(Surv(time, status) ~ ., records)
cat(format(c(1 / fit$scale, if (ncol(records) > 2) coef(fit)[2] else exp(coef(fit))), digits = 12), "\n")
